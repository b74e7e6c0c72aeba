package dev.traindesign.format.imports;

import dev.traindesign.format.internal.columns.Heading;
import dev.traindesign.format.internal.columns.StatedUnit;
import dev.traindesign.format.internal.columns.TableKind;
import dev.traindesign.format.internal.completion.Assumptions;
import dev.traindesign.format.internal.readers.InputCell;
import dev.traindesign.format.internal.readers.InputSheet;
import dev.traindesign.format.internal.tables.SourceSheet;
import dev.traindesign.format.internal.tables.TableInstance;
import dev.traindesign.format.internal.tables.TableMapping;
import dev.traindesign.format.internal.text.Spelling;
import dev.traindesign.model.Decimals;
import dev.traindesign.model.Fault;
import dev.traindesign.model.Faults;
import dev.traindesign.model.Place;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A user's mapping, checked and applied; and the mapping that says how the files were read. */
final class Mapping {
    private static final int HEAD_ROWS = 50;
    private static final int MOST_COLUMNS_SHOWN = 100;
    private static final List<String> TABLES = Stream.concat(
                    Arrays.stream(TableKind.values()).map(TableKind::field), Stream.of(TableMapping.IGNORE))
            .toList();

    private final Map<String, MappingJson.FileJson> files;
    private final Map<String, BigDecimal> values;
    private final Set<String> headings = new HashSet<>();

    Mapping(MappingJson json) {
        files = Objects.requireNonNullElse(json.files(), Map.of());
        values = Objects.requireNonNullElse(json.values(), Map.of());
        files.values().forEach(file -> headings.addAll(settled(file.columns()).keySet()));
    }

    Map<String, BigDecimal> values() {
        return values;
    }

    boolean isHeading(String text) {
        return headings.contains(text.replace("\"", "").strip()) || TableInstance.isHeading(text);
    }

    boolean ignores(String name) {
        MappingJson.FileJson file = files.get(name);
        return file != null && TableMapping.IGNORE.equals(file.table());
    }

    /** The sheet with what is settled about it, or else about its file. */
    SourceSheet source(String fileName, InputSheet sheet) {
        MappingJson.FileJson file =
                files.getOrDefault(name(new SourceSheet(fileName, sheet, TableMapping.NONE)), files.get(fileName));
        return new SourceSheet(
                fileName,
                sheet,
                file == null
                        ? TableMapping.NONE
                        : new TableMapping(
                                kind(file.table()).orElse(null), settled(file.columns()), settled(file.units())));
    }

    static String name(SourceSheet source) {
        return Objects.requireNonNullElse(source.name(), "");
    }

    private static Optional<TableKind> kind(@Nullable String table) {
        return Arrays.stream(TableKind.values())
                .filter(kind -> kind.field().equals(table))
                .findFirst();
    }

    private static Map<String, String> settled(@Nullable Map<String, String> byHeading) {
        Map<String, String> settled = new LinkedHashMap<>(Objects.requireNonNullElse(byHeading, Map.of()));
        settled.values().removeIf(String::isBlank);
        return settled;
    }

    private static List<String> fields(Optional<TableKind> kind) {
        return kind.map(Stream::of)
                .orElseGet(() -> Arrays.stream(TableKind.values()))
                .flatMap(one -> one.columns().stream())
                .map(Heading::field)
                .distinct()
                .toList();
    }

    /** Reports each name in the mapping that stands for nothing. */
    void check(Collection<String> fileNames, List<SourceSheet> sources, Faults faults) {
        List<String> names = Stream.concat(fileNames.stream(), sources.stream().map(Mapping::name))
                .distinct()
                .toList();
        files.forEach((name, file) -> {
            String at = "/files/" + step(name);
            checkKnown(at, name, "file or sheet", names, faults);
            if (file.table() != null && !file.table().isBlank()) {
                checkKnown(at + "/table", file.table(), "table", TABLES, faults);
            }
            List<String> fields = Stream.concat(fields(kind(file.table())).stream(), Stream.of(TableMapping.IGNORE))
                    .toList();
            settled(file.columns())
                    .forEach((heading, field) ->
                            checkKnown(at + "/columns/" + step(heading), field, "field", fields, faults));
            settled(file.units()).forEach((heading, unit) -> {
                if (!StatedUnit.isUnit(unit)) {
                    faults.error(new Fault(
                            Place.ofPointer(at + "/units/" + step(heading)),
                            unit,
                            "There is no such unit.",
                            "Use one such as km, miles, m, feet, tonnes, tons, \"tonnes per car\" or thousands."));
                }
            });
        });
        values.forEach((name, value) -> {
            String at = "/values/" + step(name);
            checkKnown(at, name, "value", Assumptions.names(), faults);
            boolean count = Assumptions.isCount(name);
            if (value.signum() < 0
                    || value.compareTo(BigDecimal.valueOf(Integer.MAX_VALUE)) > 0
                    || value.stripTrailingZeros().scale() > (count ? 0 : Decimals.MAX_PLACES)) {
                faults.error(new Fault(
                        Place.ofPointer(at),
                        value.toString(),
                        "The value is out of range.",
                        "Give a " + (count ? "whole number" : "number of up to six decimal places")
                                + " from 0 to 2,000,000,000."));
            }
        });
    }

    /** Reports the headings that the mapping speaks of, but that no table has. */
    void checkHeadings(MappingJson understood, Faults faults) {
        Set<String> found = new LinkedHashSet<>();
        Objects.requireNonNull(understood.files())
                .values()
                .forEach(file ->
                        found.addAll(Objects.requireNonNull(file.columns()).keySet()));
        files.forEach((name, file) -> Stream.concat(
                        settled(file.columns()).keySet().stream(), settled(file.units()).keySet().stream())
                .filter(heading -> !ignores(name) && !found.contains(heading))
                .forEach(heading -> faults.error(new Fault(
                        Place.ofPointer("/files/" + step(name)),
                        heading,
                        "There is no such heading.",
                        "Write it exactly as the file does."))));
    }

    private static void checkKnown(String pointer, String name, String what, List<String> known, Faults faults) {
        if (!known.contains(name)) {
            faults.error(new Fault(
                    Place.ofPointer(pointer), name, "There is no such " + what + ".", Spelling.remedy(name, known)));
        }
    }

    private static String step(String name) {
        return Fault.printable(name).replace("~", "~0").replace("/", "~1");
    }

    /** A mapping that lists every file with its headings, filled in as far as they were understood. */
    MappingJson understood(
            List<SourceSheet> sources, List<TableInstance.Outline> outlines, Map<String, BigDecimal> shownValues) {
        Map<String, MappingJson.FileJson> shown = new LinkedHashMap<>();
        files.keySet().stream()
                .filter(this::ignores)
                .forEach(name ->
                        shown.put(name, new MappingJson.FileJson(TableMapping.IGNORE, Map.of(), Map.of(), List.of())));
        for (SourceSheet source : sources) {
            List<TableInstance.Outline> own = outlines.stream()
                    .filter(outline -> name(source).equals(outline.source()))
                    .toList();
            if (ignores(name(source)) || source.sheet().rows().isEmpty()) {
                continue;
            }
            Optional<TableKind> kind = own.size() == 1
                    ? Optional.of(own.get(0).kind())
                    : Optional.ofNullable(source.mapping().kind());
            Map<String, String> columns = new LinkedHashMap<>();
            if (own.isEmpty()) {
                likelyHeadings(source).forEach(heading -> columns.put(heading, ""));
            }
            // Where tables share a sheet, one heading may stand for different fields.
            own.forEach(outline ->
                    outline.columns().forEach((heading, field) -> columns.put(heading, own.size() == 1 ? field : "")));
            columns.remove("");
            columns.replaceAll((heading, field) -> source.mapping().columns().getOrDefault(heading, field));
            shown.put(
                    name(source),
                    new MappingJson.FileJson(
                            kind.map(TableKind::field).orElse(""),
                            columns,
                            source.mapping().units(),
                            fields(kind)));
        }
        return new MappingJson(shown, shownValues);
    }

    private static List<String> likelyHeadings(SourceSheet source) {
        return source.sheet().rows().stream()
                .limit(HEAD_ROWS)
                .map(row -> row.cells().stream()
                        .filter(cell -> !cell.isFigure())
                        .limit(MOST_COLUMNS_SHOWN)
                        .map(InputCell::text)
                        .toList())
                .max(Comparator.comparingInt(List::size))
                .orElse(List.of());
    }
}
