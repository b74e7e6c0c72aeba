package dev.traindesign.format.internal.tables;

import dev.traindesign.format.internal.columns.Heading;
import dev.traindesign.format.internal.columns.Label;
import dev.traindesign.format.internal.columns.Phrases;
import dev.traindesign.format.internal.columns.StatedUnit;
import dev.traindesign.format.internal.columns.TableKind;
import dev.traindesign.format.internal.readers.InputCell;
import dev.traindesign.format.internal.readers.InputRow;
import dev.traindesign.model.Decimals;
import dev.traindesign.model.Fault;
import dev.traindesign.model.Faults;
import dev.traindesign.model.Place;
import dev.traindesign.model.internal.fields.Measure;
import dev.traindesign.model.internal.fields.Unit;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Brings figures into the instance's units, from whatever a cell, its format, a unit column, a heading, a title or a
 * note states. Each conversion draws one warning, and a contradiction an error.
 */
final class UnitConverter {
    private static final int MOST_NOTES = 200;
    private static final int PLACES = 3;

    /** Where a unit is stated, from the nearest to the figure to the farthest. */
    private enum Nearness {
        ROW,
        TABLE,
        FILE
    }

    private record Statement(StatedUnit stated, Nearness nearness) {}

    /** All that bears on one figure's unit. Most figures of a column share it. */
    private record Context(InputTable table, Heading heading, String name, String format, List<String> inRow) {}

    private record Conversion(BigDecimal factor, boolean perCar) {
        static final Conversion NONE = new Conversion(BigDecimal.ONE, false);
    }

    private final Map<String, List<String>> notesByFile;
    private final Faults faults;
    private final Map<Context, Optional<Conversion>> conversions = new HashMap<>();
    private final Map<List<Object>, List<Statement>> notes = new HashMap<>();
    private @Nullable String metricSeen;
    private boolean imperialSeen;

    UnitConverter(Map<String, List<String>> notesByFile, Faults faults) {
        this.notesByFile = notesByFile;
        this.faults = faults;
    }

    /** Notes which system of units a figure is in. One of each column is seen before any is converted. */
    void see(InputTable table, InputRow row, Heading heading, InputCell cell) {
        for (Statement statement : statements(context(table, row, heading, cell), cell)) {
            for (Unit unit : statement.stated().units()) {
                metricSeen = metricSeen == null && unit.isMetric()
                        ? statement.stated().text()
                        : metricSeen;
                imperialSeen |= unit.isImperial() && heading.measure() != Measure.MONEY_PER_MILE;
            }
        }
    }

    /** The figure in the instance's unit, or null after an error. */
    @Nullable
    BigDecimal convert(BigDecimal figure, InputTable table, InputRow row, Heading heading, InputCell cell, int cars) {
        Conversion conversion = conversions
                .computeIfAbsent(context(table, row, heading, cell), context -> {
                    boolean inColumn = context.inRow().isEmpty()
                            && context.format().isEmpty()
                            && !table.kind().holdsSettings();
                    Place place = inColumn
                            ? table.place(table.columnAt(cell.column()))
                            : Place.ofCell(table.source().name(), row.number(), InputCell.letter(cell.column()));
                    return conversion(context, statements(context, cell), place);
                })
                .orElse(null);
        if (conversion == null) {
            return null;
        } else if (conversion.equals(Conversion.NONE)) {
            return figure;
        }
        BigDecimal exact =
                figure.multiply(conversion.factor()).multiply(BigDecimal.valueOf(conversion.perCar() ? cars : 1));
        boolean fine = heading.measure().isMoney() || exact.abs().compareTo(BigDecimal.TEN) < 0;
        return Decimals.plain(
                exact.scale() <= Decimals.MAX_PLACES
                        ? exact
                        : exact.setScale(fine ? Decimals.MAX_PLACES : PLACES, RoundingMode.HALF_EVEN));
    }

    static boolean holdsUnit(Column column, InputCell cell) {
        return cell.isWritten()
                && (column.text().isEmpty() || Phrases.headsUnits(column.text()))
                && StatedUnit.isUnit(cell.text());
    }

    private static Context context(InputTable table, InputRow row, Heading heading, InputCell cell) {
        List<String> inRow = new ArrayList<>();
        CellValues.unitBeside(cell).ifPresent(inRow::add);
        boolean setting = table.kind().holdsSettings();
        for (InputCell other : row.cells()) {
            if (table.reads(other.column()) || (other.isFigure() && !StatedUnit.isUnit(other.text()))) {
                continue;
            }
            Column column = table.columnAt(other.column());
            if (setting
                    ? StatedUnit.isUnit(other.text()) || Phrases.headsUnits(column.text())
                    : holdsUnit(column, other) && isUnitOf(heading, cell, table, column, other)) {
                inRow.add(other.text());
            } else if (setting
                    && StatedUnit.ofNote(heading.title() + " " + other.text(), heading.measure(), false)
                                    .scale()
                            != 0) {
                inRow.add(other.text());
            }
        }
        InputCell name = setting ? table.cell(row, "parameter") : null;
        return new Context(table, heading, name == null ? "" : name.text(), cell.unit(), inRow);
    }

    /** A unit column speaks of the figures that it names, else of those just before it, else of any that it suits. */
    private static boolean isUnitOf(Heading heading, InputCell cell, InputTable table, Column column, InputCell unit) {
        List<Heading> numeric =
                table.headings().stream().filter(Heading::isNumeric).toList();
        List<Heading> named = numeric.stream()
                .filter(other -> column.distance(other) != Label.UNLIKE)
                .toList();
        if (!named.isEmpty()) {
            return named.contains(heading);
        }
        for (Heading other : numeric) {
            StatedUnit stated = StatedUnit.of(unit.text(), other.measure());
            if (table.column(other.field()).index() + 1 == column.index() && stated.saysAnything() && !stated.unfit()) {
                return cell.column() + 1 == column.index();
            }
        }
        return StatedUnit.ofNote("in " + unit.text(), heading.measure(), false).saysAnything();
    }

    private List<Statement> statements(Context context, InputCell cell) {
        InputTable table = context.table();
        Measure measure = context.heading().measure();
        Column column = table.columnAt(cell.column());
        String mapped = table.source().mapping().units().get(column.text());
        if (mapped != null) {
            return List.of(new Statement(StatedUnit.of(mapped, measure), Nearness.ROW));
        }
        List<Statement> statements = new ArrayList<>();
        context.inRow().forEach(text -> statements.add(new Statement(StatedUnit.of(text, measure), Nearness.ROW)));
        Stream.of(context.format(), column.unit(), context.name(), column.text())
                .forEach(text -> statements.add(new Statement(StatedUnit.of(text, measure), Nearness.TABLE)));
        // A price may well be by the mile where distances are in kilometres.
        boolean ownRate = measure.isMoney()
                && statements.stream()
                        .anyMatch(statement -> !statement.stated().units().isEmpty());
        Stream.concat(
                        notes(table, table.notes(), measure, Nearness.TABLE),
                        notes(
                                table.source().file(),
                                notesByFile.getOrDefault(table.source().file(), List.of()),
                                measure,
                                Nearness.FILE))
                .filter(statement -> !ownRate || statement.stated().units().isEmpty())
                .forEach(statements::add);
        statements.removeIf(statement -> !statement.stated().saysAnything());
        return statements;
    }

    private Stream<Statement> notes(Object owner, List<String> texts, Measure measure, Nearness nearness) {
        return notes
                .computeIfAbsent(
                        List.of(owner, measure),
                        key -> texts.stream()
                                .distinct()
                                .limit(MOST_NOTES)
                                .map(text -> new Statement(
                                        StatedUnit.ofNote(text, measure, nearness == Nearness.FILE), nearness))
                                .filter(statement -> statement.stated().saysAnything())
                                .toList())
                .stream();
    }

    private Optional<Conversion> conversion(Context context, List<Statement> statements, Place place) {
        Heading heading = context.heading();
        Measure measure = heading.measure();
        String own = context.name().isEmpty()
                ? context.table().column(heading.field()).text()
                : context.name();
        Statement withUnit = null;
        Statement withScale = null;
        boolean perCar = false;
        for (Statement statement : statements) {
            StatedUnit stated = statement.stated();
            boolean wrongPerCar = stated.perCar()
                    && (measure.isMoney()
                            ? !heading.field().toLowerCase(Locale.ROOT).contains("car")
                            : context.table().kind() != TableKind.BLOCKS);
            if (stated.unfit() || wrongPerCar || stated.units().size() > 1) {
                return refuse(
                        place,
                        stated.text(),
                        "It is not clear what this means for \"" + heading.title() + "\".",
                        heading);
            }
            perCar |= stated.perCar() && !measure.isMoney();
            Statement contradicted = withUnit != null && differ(withUnit.stated(), stated)
                    ? withUnit
                    : withScale != null
                                    && stated.scale() != 0
                                    && stated.scale() != withScale.stated().scale()
                            ? withScale
                            : null;
            if (contradicted != null) {
                String message = "This contradicts \"" + Fault.printable(stated.text()) + "\"";
                if (contradicted.nearness() == statement.nearness()) {
                    return refuse(place, contradicted.stated().text(), message + ".", heading);
                }
                faults.warning(new Fault(
                        place,
                        contradicted.stated().text(),
                        message + ", and was followed because it stands nearer.",
                        "Make the two agree."));
            }
            withUnit = !stated.units().isEmpty()
                            && (withUnit == null || withUnit.stated().units().contains(Unit.T))
                    ? statement
                    : withUnit;
            withScale = withScale == null && stated.scale() != 0 ? statement : withScale;
        }
        if (StatedUnit.isQualified(own)) {
            faults.warning(
                    new Fault(
                            place,
                            own,
                            "These figures were read as plain \"" + heading.title() + "\".",
                            "Check that the other words change nothing. Cars and limits on trains must be for the same period."));
        }
        Unit target = measure.unit();
        Unit unit =
                withUnit == null ? null : withUnit.stated().units().iterator().next();
        if (unit == Unit.T) {
            unit = metricSeen == null && imperialSeen ? Unit.TON : Unit.TONNE;
            if (unit == Unit.TON) {
                faults.warning(new Fault(
                        place,
                        own,
                        "\"t\" was read as short tons, since nothing else is metric.",
                        "If it means tonnes, write that."));
            }
        } else if (unit == null && target != null && target.isImperial() && metricSeen != null) {
            String message = "These figures have no unit, while \"" + Fault.printable(metricSeen) + "\" is metric.";
            if (!imperialSeen) {
                return refuse(place, own, message, heading);
            }
            faults.warning(new Fault(
                    place,
                    own,
                    message + " They were read as " + target.word() + ".",
                    "If that is wrong, put their unit in the heading."));
        }
        BigDecimal factor = BigDecimal.ONE;
        List<String> changes = new ArrayList<>();
        if (unit != null && target != null && unit != target) {
            factor = measure.isMoney() ? target.in(unit) : unit.in(target);
            changes.add("converted from " + (measure.isMoney() ? "a price for " : "") + unit.word() + " to "
                    + (measure.isMoney() ? "one for " : "") + target.word());
        }
        if (withScale != null) {
            BigDecimal scale =
                    BigDecimal.ONE.scaleByPowerOfTen(withScale.stated().scale());
            factor = factor.multiply(scale);
            changes.add("multiplied by " + scale.toPlainString());
        }
        if (perCar) {
            changes.add("multiplied by the block's cars");
        }
        if (changes.isEmpty()) {
            return Optional.of(Conversion.NONE);
        }
        Statement cause = withScale != null ? withScale : withUnit != null ? withUnit : statements.get(0);
        faults.warning(new Fault(
                place,
                cause.stated().text(),
                "The figures for \"" + Fault.printable(own) + "\" were " + String.join(" and ", changes) + ".",
                "If that is wrong, correct the unit."));
        return Optional.of(new Conversion(factor, perCar));
    }

    private static boolean differ(StatedUnit one, StatedUnit other) {
        return !other.units().isEmpty()
                && !one.units().equals(other.units())
                && !one.units().contains(Unit.T)
                && !other.units().contains(Unit.T);
    }

    private Optional<Conversion> refuse(Place place, String value, String message, Heading heading) {
        Unit unit = heading.measure().unit();
        faults.error(new Fault(
                place,
                value,
                message,
                unit == null
                        ? "Write the figures out in full, under \"" + heading.title() + "\"."
                        : "State one unit, in the heading, such as \"(" + unit.word() + ")\" or a metric one."));
        return Optional.empty();
    }
}
