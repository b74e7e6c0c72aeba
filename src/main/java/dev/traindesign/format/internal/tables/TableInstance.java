package dev.traindesign.format.internal.tables;

import dev.traindesign.format.internal.columns.Heading;
import dev.traindesign.format.internal.columns.Headings;
import dev.traindesign.format.internal.columns.TableKind;
import dev.traindesign.format.internal.json.FieldJson;
import dev.traindesign.format.internal.readers.SpreadsheetInput;
import dev.traindesign.format.internal.text.SizeGuard;
import dev.traindesign.model.Fault;
import dev.traindesign.model.Faults;
import dev.traindesign.model.Instance;
import dev.traindesign.model.InvalidInputException;
import dev.traindesign.model.Place;
import dev.traindesign.model.internal.fields.InstanceFields;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonPointer;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.IntNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.databind.node.StringNode;

/** The instance that tables spell, not yet validated, and the cell that each of its values came from. */
public final class TableInstance {
    /** A table that was found, for a user to check. Each column has its field, or "" if it is not read. */
    public record Outline(@Nullable String source, TableKind kind, int rows, Map<String, String> columns) {}

    private final Map<TableKind, List<Entry>> lists = new EnumMap<>(TableKind.class);
    private final Map<TableKind, Place> tablePlaces = new EnumMap<>(TableKind.class);
    private final TableSettings settings = new TableSettings();
    private final List<Outline> outlines = new ArrayList<>();

    /** Whether a text is a known heading or title. */
    public static boolean isHeading(String text) {
        return TableKind.isColumnOrSetting(text) || TableKind.titled(text).isPresent();
    }

    /** Reads a file that must hold a whole instance. */
    public static TableInstance read(byte[] bytes, SizeGuard limits, Faults faults) {
        List<SourceSheet> sources = SpreadsheetInput.read(bytes, limits, TableInstance::isHeading, faults).stream()
                .map(sheet -> new SourceSheet("", sheet, TableMapping.NONE))
                .toList();
        TableInstance instance = new TableInstance();
        new TableReader(instance, false, limits, faults).read(sources);
        if (instance.tablePlaces.isEmpty()) {
            throw new InvalidInputException(
                    new Fault(
                            Place.WHOLE_INPUT,
                            null,
                            "None of an instance's tables was found.",
                            "Send JSON, or a CSV file or workbook with the tables Network Nodes, Blocks, Network, Crew Segments and Parameters, each with its row of headings."));
        }
        Arrays.stream(TableKind.values())
                .filter(kind -> kind.isRequired() && !instance.has(kind))
                .forEach(kind -> faults.error(missing(kind, Heading::isRequired)));
        if (instance.has(TableKind.PARAMETERS)) {
            instance.settings.reportMissing(instance.place(TableKind.PARAMETERS), faults);
        }
        return instance;
    }

    /** Reads what there is of an instance. What was found stays here even if the faults grow too many, and end the reading. */
    public void readParts(List<SourceSheet> sources, SizeGuard limits, Faults faults) {
        new TableReader(this, true, limits, faults).read(sources);
    }

    public static Fault missing(TableKind kind, Predicate<Heading> needed) {
        return new Fault(
                Place.WHOLE_INPUT,
                null,
                "The " + kind.title() + " table is missing.",
                "Add it, under the headings "
                        + kind.columns().stream()
                                .filter(needed)
                                .map(Heading::title)
                                .collect(Collectors.joining(" | ")) + ", or check whether the file was cut short.");
    }

    void found(InputTable table) {
        tablePlaces.putIfAbsent(table.kind(), table.place());
        Map<String, String> columns = new LinkedHashMap<>();
        table.columns().forEach(column -> columns.put(column.text(), ""));
        table.headings()
                .forEach(heading -> columns.put(table.column(heading.field()).text(), heading.field()));
        outlines.add(
                new Outline(table.source().name(), table.kind(), table.rows().size(), columns));
    }

    /** Whether such a table was found, even one that cannot be used. */
    public boolean has(TableKind kind) {
        return tablePlaces.containsKey(kind);
    }

    public Place place(TableKind kind) {
        return tablePlaces.getOrDefault(kind, Place.WHOLE_INPUT);
    }

    /** The list itself, which an import completes. */
    public List<Entry> entries(TableKind kind) {
        return lists.computeIfAbsent(kind, key -> new ArrayList<>());
    }

    public TableSettings settings() {
        return settings;
    }

    public List<Outline> outlines() {
        return outlines;
    }

    /** A required value that is missing has been reported, and stands in as a valid one or a blank. */
    public Instance instance() {
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        for (TableKind kind : TableKind.lists()) {
            ArrayNode items = json.putArray(kind.field());
            for (Entry entry : entries(kind)) {
                ObjectNode item = entry.values();
                kind.columns().stream()
                        .filter(Heading::isRequired)
                        .forEach(heading -> item.putIfAbsent(heading.field(), standIn(heading)));
                items.add(item);
            }
        }
        for (Heading setting : Headings.SETTINGS) {
            JsonPointer pointer = JsonPointer.compile(setting.field());
            settings.get(setting.field())
                    .or(() -> setting.isRequired() ? Optional.of(standIn(setting)) : Optional.empty())
                    .ifPresent(value ->
                            json.withObject(pointer.head()).set(pointer.last().getMatchingProperty(), value));
        }
        return FieldJson.read(InstanceFields.ALL, json);
    }

    private static JsonNode standIn(Heading heading) {
        return heading.isNumeric() ? IntNode.valueOf(1) : StringNode.valueOf("");
    }

    /** The table, row or cell that a pointer such as "/links", "/links/3" or "/links/3/miles" stands for. */
    public Function<String, Place> places() {
        Map<String, List<Entry.Origin>> origins = new HashMap<>();
        Map<String, Place> tables = new HashMap<>();
        for (TableKind kind : TableKind.lists()) {
            origins.put(kind.field(), entries(kind).stream().map(Entry::origin).toList());
            tables.put("/" + kind.field(), place(kind));
        }
        // It must not hold on to the entries, which outweigh the instance.
        TableSettings parameters = settings;
        return pointer -> {
            String[] steps = pointer.split("/", -1);
            List<Entry.Origin> rows = origins.get(steps[1]);
            if (rows == null || steps.length == 2) {
                return tables.getOrDefault(pointer, parameters.place(pointer));
            }
            Entry.Origin origin = rows.get(Integer.parseInt(steps[2]));
            return steps.length == 3 ? origin.place() : origin.place(steps[3]);
        };
    }
}
