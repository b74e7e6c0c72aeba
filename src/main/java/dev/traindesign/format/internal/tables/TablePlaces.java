package dev.traindesign.format.internal.tables;

import dev.traindesign.model.Place;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The table, row or cell that a pointer such as "/links", "/links/3" or "/links/3/miles" stands for. */
final class TablePlaces implements Function<String, Place> {
    private final Map<String, InputTable> tables = new HashMap<>();
    private final Function<String, Place> settings;

    TablePlaces(List<InputTable> lists, Function<String, Place> settings) {
        lists.forEach(table -> tables.put(table.section().field(), table.outline()));
        this.settings = settings;
    }

    @Override
    public Place apply(String pointer) {
        String[] steps = pointer.split("/", -1);
        InputTable table = tables.get(steps[1]);
        if (table == null) {
            return settings.apply(pointer);
        }
        if (steps.length == 2) {
            return table.place();
        }
        InputTable.Row row = table.rows().get(Integer.parseInt(steps[2]));
        List<String> fields =
                table.section().columns().stream().map(Heading::field).toList();
        return steps.length == 3 ? table.place(row) : table.place(row, fields.indexOf(steps[3]));
    }
}
