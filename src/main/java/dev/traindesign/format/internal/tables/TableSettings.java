package dev.traindesign.format.internal.tables;

import dev.traindesign.format.internal.tables.HeaderRow.Label;
import dev.traindesign.format.internal.text.Spelling;
import dev.traindesign.model.Fault;
import dev.traindesign.model.Faults;
import dev.traindesign.model.Limits;
import dev.traindesign.model.Place;
import dev.traindesign.model.UnitCosts;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The costs, limits and options in a file's Parameters and Options tables, by their JSON pointers. */
final class TableSettings {
    private final Map<String, Object> values = new HashMap<>();
    private final Map<String, Place> places = new HashMap<>();
    private final Faults faults;

    TableSettings(List<InputTable> tables, CellValues cells, Faults faults) {
        this.faults = faults;
        for (InputTable table : tables) {
            table.rows().forEach(row -> read(table, row, cells));
        }
        tables.stream()
                .filter(table -> table.section() == TableKind.PARAMETERS)
                .findFirst()
                .ifPresent(this::reportMissing);
    }

    /** The parameter that a row names, if any. */
    static Optional<Heading> named(InputTable.Row row) {
        return Optional.ofNullable(row.cell(0))
                .map(Label::of)
                .flatMap(label ->
                        TableKind.SETTINGS.stream().filter(label::names).findFirst());
    }

    private void read(InputTable table, InputTable.Row row, CellValues cells) {
        String name = cells.text(row.cell(0), "Parameter", () -> table.place(row, 0));
        Heading setting = named(row).orElse(null);
        if (name == null) {
            return;
        }
        if (setting == null) {
            faults.error(new Fault(
                    table.place(row, 0),
                    name,
                    "There is no such parameter.",
                    "Did you mean \""
                            + Spelling.nearest(
                                            name,
                                            TableKind.SETTINGS.stream()
                                                    .map(Heading::title)
                                                    .toList())
                                    .orElseThrow()
                            + "\"? If not, remove the row."));
            return;
        }
        setting.checkUnit(name, table.place(row, 0), faults);
        Place place = table.place(row, 1);
        Object value = row.cell(1) == null && !setting.required()
                ? null
                : TableValues.read(setting, row.cell(1), cells, () -> place);
        Object earlier = values.get(setting.field());
        if (earlier == null) {
            places.put(setting.field(), place);
            if (value != null) {
                values.put(setting.field(), value);
            }
        } else if (value != null && !value.equals(earlier)) {
            faults.error(TableValues.disagreement(place, value, place(setting.field()), earlier));
        }
    }

    private void reportMissing(InputTable table) {
        for (Heading setting : TableKind.SETTINGS) {
            if (setting.required() && places.putIfAbsent(setting.field(), table.place()) == null) {
                faults.error(new Fault(
                        table.place(),
                        null,
                        "The parameter \"" + setting.title() + "\" is missing.",
                        "Add a row for it, or check whether the file was cut short."));
            }
        }
    }

    Place place(String pointer) {
        return places.getOrDefault(pointer, Place.WHOLE_INPUT);
    }

    @Nullable
    String name() {
        return values.get("/name") instanceof String name ? name : null;
    }

    UnitCosts costs() {
        return new UnitCosts(
                cost("trainStart"),
                cost("trainMile"),
                cost("workEvent"),
                cost("carMile"),
                cost("crewImbalance"),
                cost("trainImbalance"),
                cost("missedCar"));
    }

    Limits limits() {
        return new Limits(
                limit("blocksPerTrain"),
                limit("swapsPerBlock"),
                limit("workEventsPerTrain"),
                choice("/limits/linkTrainsCounted", Limits.LinkTrainsCounted.BOTH_DIRECTIONS),
                choice("/limits/blocksCounted", Limits.BlocksCounted.WHOLE_ROUTE));
    }

    private BigDecimal cost(String field) {
        return values.get("/costs/" + field) instanceof BigDecimal cost ? cost : BigDecimal.ZERO;
    }

    /** A limit that is missing has been reported. One is valid for each, so it is not reported again. */
    private int limit(String field) {
        return values.get("/limits/" + field) instanceof Integer limit ? limit : 1;
    }

    private <E extends Enum<E>> E choice(String pointer, E standard) {
        if (!(values.get(pointer) instanceof String written)) {
            return standard;
        }
        E[] choices = standard.getDeclaringClass().getEnumConstants();
        for (E choice : choices) {
            if (Heading.key(choice.name()).equals(Heading.key(written))) {
                return choice;
            }
        }
        faults.error(new Fault(
                place(pointer),
                written,
                "There is no such choice.",
                Spelling.remedy(written, Arrays.stream(choices).map(Enum::name).toList())));
        return standard;
    }
}
