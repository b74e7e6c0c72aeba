package dev.traindesign.format.internal.writers;

import dev.traindesign.format.internal.columns.Heading;
import dev.traindesign.format.internal.columns.Headings;
import dev.traindesign.format.internal.columns.TableKind;
import dev.traindesign.format.internal.text.ClockTime;
import dev.traindesign.model.internal.fields.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** Lays an instance out as the competition's tables. What those cannot say goes into further columns and a sixth table. */
public final class InstanceTables {
    private InstanceTables() {}

    /** From the instance's JSON. */
    public static List<OutputTable> of(JsonNode json) {
        List<OutputTable> tables = new ArrayList<>();
        TableKind.lists().stream()
                .filter(kind -> json.has(kind.field()))
                .forEach(kind -> tables.add(list(kind, json.path(kind.field()))));
        // A required table comes last, so that a file that is cut short never passes for whole.
        tables.add(settings(TableKind.OPTIONS, json));
        tables.add(settings(TableKind.PARAMETERS, json));
        return tables;
    }

    private static OutputTable list(TableKind kind, JsonNode items) {
        List<Heading> used = kind.columns().stream()
                .filter(heading ->
                        heading.isRequired() || items.valueStream().anyMatch(item -> item.hasNonNull(heading.field())))
                .toList();
        return table(
                kind,
                used,
                items.valueStream()
                        .map(item -> OutputTable.row(used.stream()
                                .map(heading -> cell(heading, item.path(heading.field())))
                                .toArray())));
    }

    private static OutputTable settings(TableKind kind, JsonNode json) {
        return table(
                kind,
                kind.columns(),
                Headings.SETTINGS.stream()
                        .filter(setting -> setting.isRequired() == (kind == TableKind.PARAMETERS))
                        .map(setting -> OutputTable.row(setting.title(), cell(setting, json.at(setting.field()))))
                        .filter(row -> row.get(1) != null));
    }

    private static @Nullable Object cell(Heading heading, JsonNode value) {
        if (heading.kind() instanceof Kind.MinuteOfCycle && value.isNumber()) {
            return ClockTime.write(value.longValue());
        } else if (value.isArray()) {
            return value.valueStream().map(JsonNode::asString).collect(Collectors.joining(", "));
        } else if (value.isBoolean()) {
            return value.booleanValue() ? "yes" : "no";
        } else if (value.isNumber()) {
            return value.numberValue();
        }
        return value.isString() ? value.stringValue() : null;
    }

    private static OutputTable table(TableKind kind, List<Heading> columns, Stream<List<@Nullable Object>> rows) {
        return new OutputTable(
                "Input-" + kind.title(),
                kind.title(),
                columns.stream().map(Heading::title).toList(),
                rows.toList());
    }
}
