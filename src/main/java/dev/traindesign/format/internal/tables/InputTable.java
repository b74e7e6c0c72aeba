package dev.traindesign.format.internal.tables;

import dev.traindesign.format.internal.columns.Heading;
import dev.traindesign.format.internal.columns.TableKind;
import dev.traindesign.format.internal.readers.InputCell;
import dev.traindesign.format.internal.readers.InputRow;
import dev.traindesign.model.Place;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A table found in a CSV file or on a sheet: its headings, its rows and the text around it, not yet interpreted. */
final class InputTable {
    /** How plainly a title, or the name of its sheet or file, says what kind of table it is. */
    enum Naming {
        NONE,
        MENTIONED,
        TITLED,
        MAPPED
    }

    private final SourceSheet source;
    private final InputRow first;
    private final HeaderRow header;
    private final Naming naming;
    private final String caption;
    private final Map<Integer, Column> columns = new TreeMap<>();
    private final Map<String, Integer> indexes = new HashMap<>();
    private final List<InputRow> rows = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    /** @param caption the line above its headings, or "" */
    InputTable(SourceSheet source, InputRow first, HeaderRow header, Naming naming, String caption) {
        this.source = source;
        this.first = first;
        this.header = header;
        this.naming = naming;
        this.caption = caption;
        header.columns().forEach(column -> columns.put(column.index(), column));
        header.candidates().forEach((heading, candidates) -> use(heading, candidates.get(0)));
    }

    SourceSheet source() {
        return source;
    }

    TableKind kind() {
        return header.kind();
    }

    HeaderRow header() {
        return header;
    }

    int headerWidth() {
        return first.width();
    }

    Naming naming() {
        return naming;
    }

    String caption() {
        return caption;
    }

    List<InputRow> rows() {
        return rows;
    }

    /** The titles and notes that stand by it, and may state its units. */
    List<String> notes() {
        return notes;
    }

    void use(Heading heading, Column column) {
        indexes.put(heading.field(), column.index());
    }

    void leaveOut(Heading heading) {
        indexes.remove(heading.field());
    }

    void addUnit(InputCell cell) {
        columns.computeIfPresent(cell.column(), (index, column) -> column.withUnit(cell.text()));
    }

    /** The headings that it has. */
    List<Heading> headings() {
        return kind().columns().stream()
                .filter(heading -> indexes.containsKey(heading.field()))
                .toList();
    }

    Collection<Column> columns() {
        return columns.values();
    }

    Column column(String field) {
        return Objects.requireNonNull(columns.get(indexes.get(field)));
    }

    /** A column without a heading has an empty one. */
    Column columnAt(int index) {
        Column column = columns.get(index);
        return column == null ? new Column(index, "", List.of(), "") : column;
    }

    boolean reads(int index) {
        return indexes.containsValue(index);
    }

    boolean hasColumnsOf(InputTable other) {
        return kind() == other.kind()
                && indexes.equals(other.indexes)
                && indexes.keySet().stream()
                        .allMatch(field -> column(field)
                                .text()
                                .equalsIgnoreCase(other.column(field).text()));
    }

    @Nullable
    InputCell cell(InputRow row, String field) {
        Integer index = indexes.get(field);
        return index == null ? null : row.cell(index);
    }

    /** The row's cells under those of its headings that pass the test. */
    List<InputCell> cells(InputRow row, Predicate<Heading> test) {
        List<InputCell> cells = new ArrayList<>();
        for (Heading heading : kind().columns()) {
            InputCell cell = test.test(heading) ? cell(row, heading.field()) : null;
            if (cell != null) {
                cells.add(cell);
            }
        }
        return cells;
    }

    /** The stations that a row names as its ends. */
    List<String> ends(InputRow row) {
        return cells(row, Heading::namesStation).stream().map(InputCell::text).toList();
    }

    Place place() {
        return source.place(first.number());
    }

    Place place(Column column) {
        return Place.ofCell(source.name(), first.number(), InputCell.letter(column.index()));
    }

    Entry.Origin origin(InputRow row) {
        return new Entry.Origin(source.name(), row.number(), indexes);
    }
}
