package dev.traindesign.format.internal.completion;

import dev.traindesign.format.internal.columns.Heading;
import dev.traindesign.format.internal.columns.Headings;
import dev.traindesign.format.internal.columns.TableKind;
import dev.traindesign.format.internal.tables.Entry;
import dev.traindesign.format.internal.tables.TableInstance;
import dev.traindesign.model.Fault;
import dev.traindesign.model.Faults;
import dev.traindesign.model.Place;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tools.jackson.databind.node.DecimalNode;

/** Fills the gaps that need no knowledge of the network's paths: stations, ids, figures, prices and limits. */
public final class MissingValues {
    private final TableInstance tables;
    private final Assumptions assumptions;
    private final Faults faults;

    public MissingValues(TableInstance tables, Assumptions assumptions, Faults faults) {
        this.tables = tables;
        this.assumptions = assumptions;
        this.faults = faults;
    }

    public void fill() {
        stations();
        fill(TableKind.STATIONS, "swapCost", "swap cost", "");
        if (assumptions.areAllowed()) {
            joinRepeatedLinks();
        }
        fill(TableKind.LINKS, "maxLengthFeet", "limit on a train's length", " feet");
        fill(TableKind.LINKS, "maxWeightTons", "limit on a train's weight", " tons");
        fill(TableKind.LINKS, "maxTrains", "limit on trains", ", which stands for none,");
        dropEmptyFlows();
        checkPerCar("lengthFeet", "feet", 15, 400);
        checkPerCar("weightTons", "tons", 8, 500);
        blockIds();
        fromCars("lengthFeet", "length", Assumptions.FEET_PER_CAR, " feet a car");
        fromCars("weightTons", "weight", Assumptions.TONS_PER_CAR, " tons a car");
        Headings.SETTINGS.forEach(this::setting);
        if (!tables.has(TableKind.CREW_SEGMENTS) && !assumptions.areAllowed()) {
            assumptions.add(Place.WHOLE_INPUT, CrewSegmentBuilder.GAP, "", CrewSegmentBuilder.REMEDY);
        }
    }

    /** A list of yards often leaves out the junctions, and two exports may differ in the case or spacing of a name. */
    private void stations() {
        List<Entry> stations = tables.entries(TableKind.STATIONS);
        Map<String, Set<String>> spellings = new HashMap<>();
        stations.forEach(station -> spellings
                .computeIfAbsent(loose(station.text("id")), key -> new HashSet<>())
                .add(station.text("id")));
        List<String> added = new ArrayList<>();
        for (Entry link : tables.entries(TableKind.LINKS)) {
            for (String id : link.pair()) {
                if (spellings.putIfAbsent(loose(id), Set.of(id)) == null) {
                    Entry station = new Entry(link.origin());
                    station.values().put("id", id);
                    stations.add(station);
                    added.add(id);
                }
            }
        }
        respell(spellings);
        if (!added.isEmpty()) {
            assumptions.add(
                    tables.place(TableKind.LINKS),
                    "The links name " + Assumptions.count(added.size(), "station") + " that no table lists: "
                            + Assumptions.listed(added) + ".",
                    "Each was added.",
                    "List them among the stations or correct their spelling");
        }
    }

    private void respell(Map<String, Set<String>> spellings) {
        Set<String> respelled = new LinkedHashSet<>();
        for (TableKind kind : TableKind.lists()) {
            for (Entry entry : tables.entries(kind)) {
                for (String end : kind.ends()) {
                    Set<String> listed = spellings.getOrDefault(loose(entry.text(end)), Set.of());
                    if (listed.size() == 1 && !listed.contains(entry.text(end))) {
                        respelled.add(entry.text(end));
                        entry.values().put(end, listed.iterator().next());
                    }
                }
            }
        }
        if (!respelled.isEmpty()) {
            assumptions.add(
                    tables.place(TableKind.STATIONS),
                    "Some names differ from a station's only in case, spaces or leading zeros: "
                            + Assumptions.listed(respelled) + ".",
                    "Each was taken for that station.",
                    "Spell each station in one way");
        }
    }

    private static String loose(String id) {
        return Normalizer.normalize(id, Normalizer.Form.NFC)
                .replaceAll("^0+|[\\s\\h\\p{Cf}]", "")
                .toLowerCase(Locale.ROOT);
    }

    /** Rows that give one link and disagree are settled on the safe side: the longer distance, the lower limits. */
    private void joinRepeatedLinks() {
        Map<List<String>, Entry> firsts = new LinkedHashMap<>();
        List<Entry> links = tables.entries(TableKind.LINKS);
        for (Entry link : links) {
            Entry first = firsts.putIfAbsent(link.pair(), link);
            if (first == null) {
                continue;
            }
            for (Heading heading : TableKind.LINKS.columns()) {
                String field = heading.field();
                int order = heading.isNumeric() ? link.figure(field).compareTo(first.figure(field)) : 0;
                if (link.has(field) && (!first.has(field) || (field.equals("miles") ? order > 0 : order < 0))) {
                    first.values().set(field, link.values().get(field));
                }
            }
            assumptions.add(
                    link.origin().place(),
                    "The link " + Assumptions.listed(link.pair()) + " is also at "
                            + first.origin().place().describe() + ".",
                    "The longer distance and the lower limits were taken.",
                    "List it once, or once in each direction with the same figures");
        }
        links.clear();
        links.addAll(firsts.values());
    }

    private List<Entry> lacking(TableKind kind, String field) {
        return tables.entries(kind).stream().filter(entry -> !entry.has(field)).toList();
    }

    /** Such as "The files give no length for 3 of the 40 blocks." */
    private String gap(TableKind kind, List<Entry> lacking, String what) {
        int all = tables.entries(kind).size();
        return "The files give no " + what + " for "
                + (lacking.size() == all ? "the " : lacking.size() + " of the " + all + " ") + kind.field() + ".";
    }

    /** The first row that lacks a value, or the table if all do. */
    private Place place(TableKind kind, List<Entry> lacking) {
        return lacking.size() == tables.entries(kind).size()
                ? tables.place(kind)
                : lacking.get(0).origin().place();
    }

    private void fill(TableKind kind, String field, String what, String unit) {
        List<Entry> lacking = lacking(kind, field);
        if (!lacking.isEmpty()) {
            BigDecimal value =
                    assumptions.value(kind.field() + "." + field, place(kind, lacking), gap(kind, lacking, what), unit);
            lacking.forEach(entry -> entry.values().put(field, value));
        }
    }

    private void dropEmptyFlows() {
        tables.entries(TableKind.BLOCKS).removeIf(block -> {
            boolean empty = Stream.of("cars", "lengthFeet", "weightTons")
                    .allMatch(field -> block.figure(field).signum() == 0);
            if (empty) {
                faults.warning(new Fault(
                        block.origin().place(),
                        null,
                        "This row has no cars, and was skipped.",
                        "If it has some, enter them."));
            }
            return empty;
        });
    }

    /** A figure that no railroad car comes near gives away a unit or a scale that the file does not state. */
    private void checkPerCar(String field, String unit, int least, int most) {
        tables.entries(TableKind.BLOCKS).stream()
                .filter(block -> block.has(field) && block.figure("cars").signum() > 0)
                .filter(block -> {
                    double perCar = block.figure(field).doubleValue()
                            / block.figure("cars").doubleValue();
                    return perCar < least || perCar > most;
                })
                .findFirst()
                .ifPresent(block -> faults.warning(new Fault(
                        block.origin().place(field),
                        block.text(field),
                        "This is not between " + least + " and " + most + " " + unit + " a car.",
                        "Check the column's unit and decimal mark, and that it is for all the row's cars together.")));
    }

    private void blockIds() {
        List<Entry> lacking = lacking(TableKind.BLOCKS, "id");
        if (lacking.isEmpty()) {
            return;
        }
        Set<String> taken = tables.entries(TableKind.BLOCKS).stream()
                .map(block -> block.text("id"))
                .collect(Collectors.toSet());
        Iterator<String> free = IntStream.iterate(1, n -> n + 1)
                .mapToObj(n -> "b" + n)
                .filter(id -> !taken.contains(id))
                .iterator();
        assumptions.add(
                place(TableKind.BLOCKS, lacking),
                gap(TableKind.BLOCKS, lacking, "id"),
                "They were numbered in the order of their rows.",
                "Add a column of ids");
        lacking.forEach(block -> block.values().put("id", free.next()));
    }

    private void fromCars(String field, String what, String name, String unit) {
        List<Entry> lacking = lacking(TableKind.BLOCKS, field);
        if (!lacking.isEmpty()) {
            BigDecimal perCar = assumptions.value(
                    name, place(TableKind.BLOCKS, lacking), gap(TableKind.BLOCKS, lacking, what), unit);
            lacking.forEach(block -> block.values()
                    .put(field, perCar.multiply(block.figure("cars").abs())));
        }
    }

    /** A value in the mapping replaces the files' own. */
    private void setting(Heading setting) {
        String name = Assumptions.name(setting);
        Optional<BigDecimal> value = assumptions.given(name);
        if (value.isEmpty()
                && setting.isRequired()
                && tables.settings().get(setting.field()).isEmpty()) {
            value = Optional.of(
                    assumptions.value(name, Place.WHOLE_INPUT, "The files give no \"" + setting.title() + "\".", ""));
        }
        value.ifPresent(figure -> tables.settings()
                .set(setting.field(), DecimalNode.valueOf(figure), Place.ofPointer("/values/" + name)));
    }
}
