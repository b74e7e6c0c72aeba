package dev.traindesign.format.imports;

import dev.traindesign.format.InputLimits;
import dev.traindesign.format.ParsedInstance;
import dev.traindesign.format.StrictJson;
import dev.traindesign.format.internal.columns.Heading;
import dev.traindesign.format.internal.columns.TableKind;
import dev.traindesign.format.internal.completion.Assumptions;
import dev.traindesign.format.internal.completion.MissingValues;
import dev.traindesign.format.internal.completion.NetworkCompletion;
import dev.traindesign.format.internal.readers.SpreadsheetInput;
import dev.traindesign.format.internal.tables.SourceSheet;
import dev.traindesign.format.internal.tables.TableInstance;
import dev.traindesign.format.internal.text.SizeGuard;
import dev.traindesign.format.internal.validation.UnvalidatedInstance;
import dev.traindesign.model.Fault;
import dev.traindesign.model.Faults;
import dev.traindesign.model.InputTooLargeException;
import dev.traindesign.model.Instance;
import dev.traindesign.model.InstanceValidator;
import dev.traindesign.model.InvalidInputException;
import dev.traindesign.model.Place;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes one instance from several exports, in any order. Nothing is invented unless that is asked for. */
public final class InstanceImport {
    /** A CSV file or a workbook, under a name without its folder. */
    @SuppressWarnings("ArrayRecordComponent") // A copy would double the heap.
    public record File(String name, byte[] bytes) {}

    public static final MappingJson NO_MAPPING = new MappingJson(null, null);

    private final Mapping mapping;
    private final SizeGuard limits;
    private final Faults faults = new Faults();
    private final List<SourceSheet> sources = new ArrayList<>();
    private final TableInstance tables = new TableInstance();

    private InstanceImport(MappingJson mapping, InputLimits limits) {
        this.mapping = new Mapping(mapping);
        this.limits = new SizeGuard(
                limits.maxBytes(),
                limits.maxStations(),
                limits.maxLinks(),
                limits.maxCrewSegments(),
                limits.maxBlocks(),
                limits.maxInflatedBytes());
    }

    /**
     * Reads the files as one instance.
     *
     * @param complete whether to supply what they lack; otherwise each gap is a fault
     * @throws ImportException with every fault found, and a mapping to edit
     * @throws InputTooLargeException if the files together are past a limit
     */
    public static ImportedInstance read(List<File> files, MappingJson mapping, boolean complete, InputLimits limits) {
        limits.checkBytes(files.stream().mapToLong(file -> file.bytes().length).sum());
        InstanceImport reading = new InstanceImport(mapping, limits);
        try {
            reading.readTables(files);
            return reading.instance(complete);
        } catch (InputTooLargeException e) {
            throw e;
        } catch (InvalidInputException e) {
            throw new ImportException(e, reading.understood(reading.mapping.values()));
        }
    }

    private void readTables(List<File> files) {
        Map<String, byte[]> named = named(files);
        named.forEach((name, bytes) -> {
            if (!mapping.ignores(name)) {
                readSheets(name, bytes);
            }
        });
        faults.throwIfAny();
        mapping.check(named.keySet(), sources, faults);
        faults.throwIfAny();
        tables.readParts(
                sources.stream()
                        .filter(source -> !mapping.ignores(Mapping.name(source)))
                        .toList(),
                limits,
                faults);
        mapping.checkHeadings(understood(Map.of()), faults);
        Stream.of(TableKind.LINKS, TableKind.BLOCKS)
                .filter(kind -> !tables.has(kind))
                .forEach(kind -> faults.error(new Fault(
                        Place.WHOLE_INPUT,
                        null,
                        "No file was recognised as the " + kind.field() + ", which need the columns "
                                + kind.columns().stream()
                                        .filter(Heading::isEssential)
                                        .map(Heading::field)
                                        .collect(Collectors.joining(", "))
                                + ".",
                        "Add that file, or say in a mapping which it is.")));
        faults.throwIfAny();
    }

    /** In the order of their names, so that the order in which they came changes nothing. */
    private Map<String, byte[]> named(List<File> files) {
        Map<String, byte[]> named = new LinkedHashMap<>();
        for (File file : files.stream()
                .sorted(Comparator.comparing(File::name).thenComparing(File::bytes, Arrays::compare))
                .toList()) {
            String plain = file.name().isBlank() ? "file" : Fault.printable(file.name());
            String name = plain;
            for (int copy = 2; named.containsKey(name); copy++) {
                name = plain + " (" + copy + ")";
            }
            if (!mapping.ignores(name)
                    && named.entrySet().stream()
                            .anyMatch(other -> !mapping.ignores(other.getKey())
                                    && Arrays.equals(other.getValue(), file.bytes()))) {
                faults.error(
                        new Fault(Place.ofCell(name, null, null), null, "This file was given twice.", "Give it once."));
            }
            named.put(name, file.bytes());
        }
        return named;
    }

    private void readSheets(String name, byte[] bytes) {
        Faults own = new Faults();
        try {
            if (StrictJson.looksLikeJson(bytes)) {
                throw new InvalidInputException(
                        new Fault(
                                Place.WHOLE_INPUT,
                                null,
                                "The file is JSON, and an import takes tables.",
                                "Give CSV files or workbooks. An instance in JSON needs no import, and a mapping is given apart."));
            }
            SpreadsheetInput.read(bytes, limits, mapping::isHeading, own)
                    .forEach(sheet -> sources.add(mapping.source(name, sheet)));
            own.throwIfAny();
        } catch (InputTooLargeException e) {
            throw new InputTooLargeException(within(name, e.faults().get(0)));
        } catch (InvalidInputException e) {
            e.faults().forEach(fault -> faults.error(within(name, fault)));
        }
        own.warnings().forEach(fault -> faults.warning(within(name, fault)));
        if (sources.stream()
                        .flatMap(source -> source.sheet().rows().stream())
                        .mapToLong(row -> row.cells().size())
                        .sum()
                > limits.maxValues()) {
            throw SizeGuard.tooLarge(Place.WHOLE_INPUT, "The files have", limits.maxValues(), "cells");
        }
    }

    private static Fault within(String file, Fault fault) {
        Place place = fault.place();
        return new Fault(
                Place.ofCell(place.sheet() == null ? file : file + ": " + place.sheet(), place.row(), place.column()),
                fault.value(),
                fault.message(),
                fault.remedy());
    }

    private ImportedInstance instance(boolean complete) {
        Assumptions assumptions = new Assumptions(mapping.values(), complete, faults);
        new MissingValues(tables, assumptions, faults).fill();
        limits.checkCount("stations", tables.entries(TableKind.STATIONS).size(), () -> Place.WHOLE_INPUT);
        List<String> crewChanges = complete
                ? new NetworkCompletion(
                                tables,
                                assumptions,
                                limits,
                                sofar -> InstanceValidator.validate(sofar.instance(), sofar.places(), new Faults()))
                        .complete()
                : List.of();
        Instance instance = new UnvalidatedInstance(tables.instance(), tables.places()).validate(faults);
        return new ImportedInstance(
                new ParsedInstance(instance, faults.warnings()),
                assumptions.made(),
                crewChanges,
                understood(assumptions.used()));
    }

    private MappingJson understood(Map<String, BigDecimal> values) {
        return mapping.understood(sources, tables.outlines(), values);
    }
}
