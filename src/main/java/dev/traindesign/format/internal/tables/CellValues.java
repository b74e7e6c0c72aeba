package dev.traindesign.format.internal.tables;

import dev.traindesign.format.internal.columns.Heading;
import dev.traindesign.format.internal.columns.StatedUnit;
import dev.traindesign.format.internal.readers.InputCell;
import dev.traindesign.format.internal.readers.InputRow;
import dev.traindesign.format.internal.text.Numerals;
import dev.traindesign.format.internal.text.WrittenNumber;
import dev.traindesign.model.Decimals;
import dev.traindesign.model.Fault;
import dev.traindesign.model.Faults;
import dev.traindesign.model.Place;
import dev.traindesign.model.internal.fields.Measure;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads cells as ids and numbers. A cell that is neither is noted as a fault, and gives null. */
final class CellValues {
    private static final Pattern WHOLE_WITH_POINT = Pattern.compile("(0|[1-9][0-9]*)\\.0");
    private static final Pattern WITH_UNIT = Pattern.compile(
            "([\\p{L}.]{1,4}\\p{Sc}?\\h*)?([-+\\p{Sc}]*[0-9][0-9.,'’\\h]*+)([\\p{L}\\p{Sc}][\\p{L}\\p{Sc}/. ]{0,20})?");
    private static final Set<String> DEGREES = Set.of("latitude", "longitude");
    private static final BigDecimal LARGEST_EXACT_ID = new BigDecimal("1e15");

    private final Faults faults;
    private final boolean commaSeparated;

    /** The first figures that can only have a decimal point, and a decimal comma. They settle what 4,100 means. */
    private @Nullable String pointSeen;

    private @Nullable String commaSeen;

    /** The columns in which a figure shows the decimal mark. */
    private final Set<String> telling = new HashSet<>();

    private boolean warned;

    CellValues(boolean commaSeparated, Faults faults) {
        this.commaSeparated = commaSeparated;
        this.faults = faults;
    }

    /** Notes what a figure shows of the file's decimal mark. Every figure is seen before any is read. */
    void see(InputCell cell, Heading heading, Supplier<Place> place) {
        if (cell.isWritten()) {
            WrittenNumber number = number(cell);
            if ((number.withPoint() == null) != (number.withComma() == null)) {
                telling.add(heading.field());
            }
            if (pointSeen == null && number.withPoint() != null && number.withComma() == null) {
                pointSeen = cell.text() + " at " + place.get().describe();
            } else if (commaSeen == null && number.withComma() != null && number.withPoint() == null) {
                commaSeen = cell.text() + " at " + place.get().describe();
            }
        }
    }

    /** Whether CSV text is how some programs write a whole number that serves as an id: 262.0. */
    static boolean isWholeWithPoint(String text) {
        return text.endsWith(".0") && WHOLE_WITH_POINT.matcher(text).matches();
    }

    /** Whether it is a figure, with or without a unit beside it, and so neither a title nor a heading. */
    static boolean isFigure(InputCell cell) {
        return cell.isFigure() || unitBeside(cell).isPresent();
    }

    /** The unit in a text such as "76 km" or "CHF 60". */
    static Optional<String> unitBeside(InputCell cell) {
        Matcher parts = cell.isFigure() ? null : WITH_UNIT.matcher(cell.text());
        if (parts == null || !parts.matches()) {
            return Optional.empty();
        }
        String before = Objects.requireNonNullElse(parts.group(1), "");
        String unit = (before + " " + Objects.requireNonNullElse(parts.group(3), "")).strip();
        // Only a currency stands before its figure, and R2 is a name.
        boolean name = before.length() == 1
                || Stream.of(Measure.MILES, Measure.MONEY)
                        .anyMatch(measure -> StatedUnit.of(before, measure).saysAnything());
        return !name && StatedUnit.isUnit(unit) ? Optional.of(unit) : Optional.empty();
    }

    private static WrittenNumber number(InputCell cell) {
        return WrittenNumber.of(
                unitBeside(cell).isEmpty()
                        ? cell.text()
                        : WITH_UNIT.matcher(cell.text()).replaceFirst("$2"));
    }

    /** A figure's size, good enough to tell a sum; zero if it is none. */
    static double roughly(@Nullable InputCell cell) {
        WrittenNumber number = cell == null ? WrittenNumber.of("0") : number(cell);
        return Objects.requireNonNullElse(
                        number.withPoint(), Objects.requireNonNullElse(number.withComma(), BigDecimal.ZERO))
                .doubleValue();
    }

    @Nullable
    String text(InputCell cell, Supplier<Place> place) {
        if (!isUsable(cell, place)) {
            return null;
        }
        if (cell.kind() == InputCell.Kind.NUMBER
                && new BigDecimal(cell.text()).abs().compareTo(LARGEST_EXACT_ID) >= 0) {
            error(
                    place,
                    cell,
                    "A number cell keeps only 15 digits, so this id may have lost some.",
                    "Format the column as text, and enter the id again.");
            return null;
        }
        return cell.text();
    }

    @Nullable
    BigDecimal figure(InputCell cell, Heading heading, Supplier<Place> place) {
        if (!isUsable(cell, place)) {
            return null;
        }
        if (cell.kind() == InputCell.Kind.NUMBER) {
            return new BigDecimal(cell.text());
        }
        WrittenNumber number = number(cell);
        if (number.isAmbiguous()) {
            return settle(number, cell, heading, place);
        }
        BigDecimal value = number.withPoint() == null ? number.withComma() : number.withPoint();
        if (value == null) {
            error(
                    place,
                    cell,
                    "\"" + heading.title() + "\" must be a number.",
                    "Give one such as 1250.5, without other words.");
            return null;
        }
        return Decimals.plain(value);
    }

    @Nullable
    Integer count(BigDecimal figure, InputCell cell, Heading heading, Supplier<Place> place) {
        BigDecimal whole = Numerals.whole(figure);
        if (whole == null) {
            error(place, cell, "\"" + heading.title() + "\" must be a whole number.", "Leave out the fraction.");
            return null;
        }
        if (whole.toBigInteger().bitLength() >= Integer.SIZE) {
            error(place, cell, "The number is out of range.", "Give one nearer to zero.");
            return null;
        }
        return whole.intValue();
    }

    private @Nullable BigDecimal settle(WrittenNumber number, InputCell cell, Heading heading, Supplier<Place> place) {
        BigDecimal withPoint = Decimals.plain(Objects.requireNonNull(number.withPoint()));
        BigDecimal withComma = Decimals.plain(Objects.requireNonNull(number.withComma()));
        BigDecimal small = withPoint.abs().compareTo(withComma.abs()) < 0 ? withPoint : withComma;
        if (DEGREES.contains(heading.field())) {
            return small;
        }
        boolean noSign = pointSeen == null && commaSeen == null;
        if ((pointSeen != null && commaSeen != null) || (noSign && !commaSeparated)) {
            error(
                    place,
                    cell,
                    "This may mean " + withPoint + " or " + withComma + ", and "
                            + (noSign
                                    ? "no other figure shows which is the decimal mark."
                                    : "the file has both " + pointSeen + " and " + commaSeen + "."),
                    "Write " + Decimals.plain(small.movePointRight(3)) + " or "
                            + small.setScale(4, RoundingMode.UNNECESSARY) + ".");
            return null;
        }
        BigDecimal value = commaSeen == null ? withPoint : withComma;
        // 33.782 among 33.78 and 34.1 is no surprise.
        if (!warned && !(value.compareTo(small) == 0 && telling.contains(heading.field()))) {
            warned = true;
            faults.warning(new Fault(
                    place.get(),
                    cell.text(),
                    "This was read as " + value + ", and figures like it likewise, since "
                            + (noSign
                                    ? "commas separate the file's cells."
                                    : "the file has " + Objects.requireNonNullElse(commaSeen, pointSeen) + "."),
                    "If that is wrong, use one decimal mark throughout and no thousands separators."));
        }
        return value;
    }

    private boolean isUsable(InputCell cell, Supplier<Place> place) {
        switch (cell.kind()) {
            case DATE ->
                error(
                        place,
                        cell,
                        "The cell is a date or a time: the spreadsheet may have turned an entry such as 3-4 into one.",
                        "Format it as text or as a number, and enter it again.");
            case ERROR ->
                error(place, cell, "The cell's formula gives an error.", "Mend the formula, or enter a value.");
            case UNCALCULATED ->
                error(
                        place,
                        cell,
                        "The cell's formula was saved without its result.",
                        "Open the workbook in a spreadsheet program, recalculate it and save it, or enter the value.");
            default -> {
                return true;
            }
        }
        return false;
    }

    private void error(Supplier<Place> place, InputCell cell, String message, String remedy) {
        faults.error(new Fault(place.get(), cell.text(), message, remedy));
    }

    static boolean hasFigure(InputRow row) {
        return row.cells().stream().anyMatch(CellValues::isFigure);
    }
}
