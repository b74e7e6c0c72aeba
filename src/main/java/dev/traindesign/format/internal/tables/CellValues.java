package dev.traindesign.format.internal.tables;

import dev.traindesign.format.internal.readers.InputCell;
import dev.traindesign.format.internal.text.Numerals;
import dev.traindesign.format.internal.text.WrittenNumber;
import dev.traindesign.model.Decimals;
import dev.traindesign.model.Fault;
import dev.traindesign.model.Faults;
import dev.traindesign.model.Place;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads cells as ids and numbers. A cell that is neither is noted as a fault, and gives null. */
final class CellValues {
    private static final Pattern WHOLE_WITH_POINT = Pattern.compile("(0|[1-9][0-9]*)\\.0");
    private static final BigDecimal LARGEST_EXACT_ID = new BigDecimal("1e15");

    private final Faults faults;
    private final boolean commaSeparated;

    /** The first figures that can only have a decimal point, and a decimal comma. They settle what 4,100 means. */
    private @Nullable String pointSeen;

    private @Nullable String commaSeen;
    private boolean warned;

    CellValues(boolean commaSeparated, Faults faults) {
        this.commaSeparated = commaSeparated;
        this.faults = faults;
    }

    /** Notes what a figure shows of the file's decimal mark. Every figure is seen before any is read. */
    void see(InputCell cell, Supplier<Place> place) {
        if (cell.isWritten()) {
            WrittenNumber number = WrittenNumber.of(cell.text());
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

    @Nullable
    String text(@Nullable InputCell cell, String title, Supplier<Place> place) {
        if (cell == null) {
            missing(title, place);
            return null;
        }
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
    BigDecimal figure(@Nullable InputCell cell, String title, Supplier<Place> place) {
        if (cell == null) {
            missing(title, place);
            return null;
        }
        if (!isUsable(cell, place)) {
            return null;
        }
        if (cell.kind() == InputCell.Kind.NUMBER) {
            return new BigDecimal(cell.text());
        }
        WrittenNumber number = WrittenNumber.of(cell.text());
        if (number.isAmbiguous()) {
            return settle(number, cell, place);
        }
        BigDecimal value = number.withPoint() == null ? number.withComma() : number.withPoint();
        if (value == null) {
            error(
                    place,
                    cell,
                    "\"" + title + "\" must be a number.",
                    "Give one such as 1250.5, without a unit or words.");
            return null;
        }
        return Decimals.plain(value);
    }

    @Nullable
    Integer count(@Nullable InputCell cell, String title, Supplier<Place> place) {
        BigDecimal figure = figure(cell, title, place);
        if (cell == null || figure == null) {
            return null;
        }
        BigDecimal whole = Numerals.whole(figure);
        if (whole == null) {
            error(place, cell, "\"" + title + "\" must be a whole number.", "Leave out the fraction.");
            return null;
        }
        if (whole.toBigInteger().bitLength() >= Integer.SIZE) {
            error(place, cell, "The number is out of range.", "Give one nearer to zero.");
            return null;
        }
        return whole.intValue();
    }

    private @Nullable BigDecimal settle(WrittenNumber number, InputCell cell, Supplier<Place> place) {
        BigDecimal withPoint = Decimals.plain(Objects.requireNonNull(number.withPoint()));
        BigDecimal withComma = Decimals.plain(Objects.requireNonNull(number.withComma()));
        boolean noSign = pointSeen == null && commaSeen == null;
        if ((pointSeen != null && commaSeen != null) || (noSign && !commaSeparated)) {
            BigDecimal small = withPoint.abs().compareTo(withComma.abs()) < 0 ? withPoint : withComma;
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
        if (!warned) {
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

    private void missing(String title, Supplier<Place> place) {
        faults.error(new Fault(place.get(), null, "\"" + title + "\" is empty.", "Fill it in, or remove the row."));
    }

    private void error(Supplier<Place> place, InputCell cell, String message, String remedy) {
        faults.error(new Fault(place.get(), cell.text(), message, remedy));
    }
}
