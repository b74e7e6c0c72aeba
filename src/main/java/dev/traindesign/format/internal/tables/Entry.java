package dev.traindesign.format.internal.tables;

import dev.traindesign.format.internal.readers.InputCell;
import dev.traindesign.model.Place;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** A station, link, crew segment or block as its JSON would have it, and the row that it came from. */
public record Entry(ObjectNode values, Origin origin) {
    /** A row, and the column of each field, counted from 0. */
    public record Origin(@Nullable String sheet, @Nullable Integer row, Map<String, Integer> columns) {
        public static final Origin NOWHERE = new Origin(null, null, Map.of());

        public Place place() {
            return Place.ofCell(sheet, row, null);
        }

        public Place place(String field) {
            Integer column = columns.get(field);
            return Place.ofCell(sheet, row, column == null ? null : InputCell.letter(column));
        }
    }

    public Entry(Origin origin) {
        this(JsonNodeFactory.instance.objectNode(), origin);
    }

    public boolean has(String field) {
        return values.has(field);
    }

    /** "" if it has none. */
    public String text(String field) {
        return has(field) ? values.get(field).asString() : "";
    }

    /** Zero if it has none. */
    public BigDecimal figure(String field) {
        return has(field) ? values.get(field).decimalValue() : BigDecimal.ZERO;
    }

    /** The ends of a link or a crew segment, in an order that does not depend on its direction. */
    public List<String> pair() {
        return Stream.of(text("from"), text("to")).sorted().toList();
    }
}
