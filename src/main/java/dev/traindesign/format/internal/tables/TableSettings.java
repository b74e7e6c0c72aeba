package dev.traindesign.format.internal.tables;

import dev.traindesign.format.internal.columns.Heading;
import dev.traindesign.format.internal.columns.Headings;
import dev.traindesign.format.internal.columns.Label;
import dev.traindesign.format.internal.columns.Phrases;
import dev.traindesign.format.internal.columns.StatedUnit;
import dev.traindesign.format.internal.readers.InputCell;
import dev.traindesign.format.internal.readers.InputRow;
import dev.traindesign.format.internal.text.Spelling;
import dev.traindesign.model.Fault;
import dev.traindesign.model.Faults;
import dev.traindesign.model.Limits;
import dev.traindesign.model.Place;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.StringNode;

/** The costs, limits and options of an instance, by their JSON pointers. */
public final class TableSettings {
    private static final String LINK_TRAINS_COUNTED = "/limits/linkTrainsCounted";

    private final Map<String, JsonNode> values = new LinkedHashMap<>();
    private final Map<String, Place> places = new HashMap<>();

    /** The parameter that a row names, if any. */
    static Optional<Heading> named(InputTable table, InputRow row) {
        return Optional.ofNullable(table.cell(row, "parameter")).flatMap(cell -> Headings.setting(cell.text()));
    }

    void read(InputTable table, TableValues cells, Faults faults) {
        for (InputRow row : table.rows()) {
            Heading setting = named(table, row).orElse(null);
            if (setting == null) {
                reportUnknown(table, row, faults);
                continue;
            }
            Place place = table.origin(row).place("value");
            cells.value(table, row, "value", setting, 1).ifPresent(value -> add(setting.field(), value, place, faults));
            places.putIfAbsent(setting.field(), place);
        }
        checkOneValueColumn(table, faults);
    }

    private void add(String pointer, JsonNode value, Place place, Faults faults) {
        JsonNode earlier = values.putIfAbsent(pointer, value);
        if (earlier == null) {
            places.put(pointer, place);
        } else if (!earlier.asString().equals(value.asString())) {
            faults.error(TableCopies.disagreement(place, value.asString(), place(pointer), earlier.asString()));
        }
    }

    private static void reportUnknown(InputTable table, InputRow row, Faults faults) {
        InputCell cell = table.cell(row, "parameter");
        String name = cell == null ? "" : cell.text();
        String nearest = Spelling.nearest(
                        name, Headings.SETTINGS.stream().map(Heading::title).toList())
                .orElseThrow();
        boolean mistyped = Spelling.isMistyped(name, nearest);
        Fault fault = new Fault(
                table.origin(row).place("parameter"),
                name,
                mistyped ? "There is no such parameter." : "There is no such parameter, so the row was skipped.",
                "Did you mean \"" + nearest + "\"? If not, remove the row.");
        if (mistyped) {
            faults.error(fault);
        } else {
            faults.warning(fault);
        }
    }

    /** Where no column is headed as the values, a second one with figures leaves it open which is meant. */
    private static void checkOneValueColumn(InputTable table, Faults faults) {
        Column value = table.column("value");
        if (value.distance(table.kind().columns().get(1)) != Label.UNLIKE
                || table.source().mapping().columns().containsValue("value")
                || faults.hasErrors()) {
            return;
        }
        table.rows().stream()
                .flatMap(row -> row.cells().stream())
                .filter(cell -> !table.reads(cell.column()) && cell.isFigure() && !StatedUnit.isUnit(cell.text()))
                .findFirst()
                .ifPresent(cell -> faults.error(new Fault(
                        table.place(table.columnAt(cell.column())),
                        table.columnAt(cell.column()).text(),
                        "Both this column and column " + InputCell.letter(value.index())
                                + " could hold the parameters' values.",
                        "Put those that count in one column, under the heading \"Values\".")));
    }

    /** A heading such as "Max trains (each way)" says how trains are counted. */
    void readDirections(InputTable links, Faults faults) {
        if (links.headings().stream().noneMatch(heading -> heading.field().equals("maxTrains"))) {
            return;
        }
        Column column = links.column("maxTrains");
        Stream.concat(
                        Stream.of(column.text(), column.unit()),
                        links.notes().stream()
                                .filter(note -> !Collections.disjoint(
                                        Label.words(note), List.of("train", "trains", "limits", "capacity"))))
                .filter(Phrases::isPerDirection)
                .findFirst()
                .ifPresent(text -> {
                    add(
                            LINK_TRAINS_COUNTED,
                            StringNode.valueOf(Limits.LinkTrainsCounted.PER_DIRECTION.name()),
                            links.place(column),
                            faults);
                    faults.warning(new Fault(
                            links.place(column),
                            text,
                            "These limits were taken to hold for each direction apart.",
                            "If they hold for both together, leave those words out."));
                });
    }

    void reportMissing(Place table, Faults faults) {
        for (Heading setting : Headings.SETTINGS) {
            if (setting.isRequired() && places.putIfAbsent(setting.field(), table) == null) {
                faults.error(new Fault(
                        table,
                        null,
                        "The parameter \"" + setting.title() + "\" is missing.",
                        "Add a row for it, or check whether the file was cut short."));
            }
        }
    }

    public Optional<JsonNode> get(String pointer) {
        return Optional.ofNullable(values.get(pointer));
    }

    public void set(String pointer, JsonNode value, Place place) {
        values.put(pointer, value);
        places.put(pointer, place);
    }

    Place place(String pointer) {
        return places.getOrDefault(pointer, Place.WHOLE_INPUT);
    }
}
