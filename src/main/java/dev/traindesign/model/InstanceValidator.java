package dev.traindesign.model;

import dev.traindesign.model.internal.FieldChecks;
import dev.traindesign.model.internal.StationIndex;
import dev.traindesign.model.internal.ValueChecks;
import dev.traindesign.model.internal.fields.BlockFields;
import dev.traindesign.model.internal.fields.CrewSegmentFields;
import dev.traindesign.model.internal.fields.Field;
import dev.traindesign.model.internal.fields.Fields;
import dev.traindesign.model.internal.fields.InstanceFields;
import dev.traindesign.model.internal.fields.Kind;
import dev.traindesign.model.internal.fields.LinkFields;
import dev.traindesign.model.internal.fields.Rewriter;
import dev.traindesign.model.internal.fields.StationFields;
import dev.traindesign.model.internal.fields.TimingFields;
import dev.traindesign.model.timing.Timing;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds everything that is wrong with an instance, and tidies what is harmless. */
public final class InstanceValidator {
    private static final BigDecimal MOST_MILES = new BigDecimal("100000000000");

    private final Instance draft;
    private final ValueChecks check;
    private final StationIndex index;
    private final Rewriter values;
    private final Rewriter keys;
    private final Rewriter others;

    private InstanceValidator(Instance draft, ValueChecks check) {
        this.draft = draft;
        this.check = check;
        index = new StationIndex(draft.stations().size());
        values = new FieldChecks(draft, check, index);
        keys = values.only(Field::isKey);
        others = values.only(field -> !field.isKey());
    }

    /** As {@link #validate(Instance, Function, Faults)}, for an instance that came from no file. */
    public static Instance validate(Instance draft) {
        return validate(draft, Place::ofPointer, new Faults());
    }

    /**
     * Returns the instance with ids trimmed, figures rounded and repeated crew segments dropped.
     *
     * @param places where in the input the value with a JSON pointer, such as "/links/3/miles", came from
     * @param faults what the reader has found so far; receives the warnings
     * @throws InvalidInputException if the reader or this check found an error
     */
    public static Instance validate(Instance draft, Function<String, Place> places, Faults faults) {
        InstanceValidator validator = new InstanceValidator(draft, new ValueChecks(places, faults));
        Instance instance = validator.instance();
        faults.throwIfAny();
        // A value that is wrong would also spoil its total.
        validator.totals(instance);
        faults.throwIfAny();
        return instance;
    }

    /** Single values are checked by their fields. Only the rules between values are spelled out here. */
    private Instance instance() {
        Map<Field<Instance, ?>, Supplier<?>> tables = Map.of(
                InstanceFields.STATIONS, this::stations,
                InstanceFields.LINKS, this::links,
                InstanceFields.CREW_SEGMENTS, this::crewSegments,
                InstanceFields.BLOCKS, this::blocks);
        return InstanceFields.ALL.create(
                field -> tables.getOrDefault(field, () -> anyOther(field)).get());
    }

    private @Nullable Object anyOther(Field<Instance, ?> field) {
        return field.isTable() && field.content() instanceof Fields<?> fields
                ? table(field, fields, (at, entry) -> {})
                : values.field("", field, draft);
    }

    /** No two entries may have the same key. */
    private <R> List<R> table(Field<Instance, ?> table, Fields<R> fields, BiConsumer<String, R> furtherCheck) {
        List<Field<R, ?>> key = fields.list().stream().filter(Field::isKey).toList();
        List<R> entries = new ArrayList<>();
        Map<List<?>, Integer> seen = new HashMap<>();
        String list = "/" + table.name() + "/";
        for (Object written : (List<?>) Objects.requireNonNull(table.get(draft))) {
            String at = list + entries.size();
            R entry = values.record(at, fields, fields.type().cast(written));
            Integer earlier =
                    seen.putIfAbsent(key.stream().map(field -> field.get(entry)).toList(), entries.size());
            if (earlier != null && !key.isEmpty()) {
                repeatedKey(at, entry, key, table.noun(), list + earlier);
            }
            furtherCheck.accept(at, entry);
            entries.add(entry);
        }
        return entries;
    }

    /** Any sum over links or blocks must fit a {@code long} in millionths, and any sum of cars an {@code int}. */
    private void totals(Instance instance) {
        runs(instance);
        List<Block> blocks = instance.blocks();
        check.total("/links", "miles", instance.links().stream().map(Link::miles), MOST_MILES);
        check.total(
                "/blocks",
                "cars",
                blocks.stream().map(block -> BigDecimal.valueOf(block.cars())),
                BigDecimal.valueOf(Kind.LARGEST_LIMIT));
        check.total("/blocks", "feet", blocks.stream().map(Block::lengthFeet), Decimals.LARGEST);
        check.total("/blocks", "tons", blocks.stream().map(Block::weightTons), Decimals.LARGEST);
    }

    private void runs(Instance instance) {
        Timing timing = instance.timing();
        BigDecimal mostHours = BigDecimal.valueOf(TimingFields.LONGEST_CYCLE_HOURS);
        for (int i = 0; timing != null && i < instance.links().size(); i++) {
            Link link = instance.links().get(i);
            if (link.miles().compareTo(timing.speedOn(link).multiply(mostHours)) > 0) {
                check.error(
                        "/links/" + i + "/miles",
                        link.miles().toPlainString(),
                        "At " + timing.speedOn(link).toPlainString() + " mph the link takes more than " + mostHours
                                + " hours.",
                        "Check its miles and its speed.");
            }
        }
    }

    private List<Station> stations() {
        if (draft.stations().isEmpty()) {
            check.error("/stations", null, "There are no stations.", "List the railroad's stations.");
        }
        List<Station> stations = new ArrayList<>();
        for (Station written : draft.stations()) {
            String at = "/stations/" + stations.size();
            Station station = keys.record(at, StationFields.ALL, written);
            Integer earlier = index.add(station.id());
            if (earlier != null) {
                repeatedKey(at, station, List.of(StationFields.ID), "station", "/stations/" + earlier);
            }
            paired(at, "latitude", station.latitude(), "longitude", station.longitude());
            paired(at, "x", station.x(), "y", station.y());
            stations.add(others.record(at, StationFields.ALL, station));
        }
        return stations;
    }

    private void paired(String at, String first, @Nullable BigDecimal one, String second, @Nullable BigDecimal other) {
        if ((one == null) != (other == null)) {
            String missing = one == null ? first : second;
            check.error(
                    at + "/" + missing,
                    null,
                    "The station's " + missing + " is missing.",
                    "Give both " + first + " and " + second + ", or neither.");
        }
    }

    private List<Link> links() {
        if (draft.links().isEmpty()) {
            check.warning("/links", null, "There are no links, so no train can run.", "List the railroad's links.");
        }
        List<Link> links = new ArrayList<>();
        Map<String, String> seen = new HashMap<>();
        for (Link written : draft.links()) {
            String at = "/links/" + links.size();
            Link link = keys.record(at, LinkFields.ALL, written);
            String from = link.from();
            String to = link.to();
            String earlier = hasTwoEnds(at, "link", from, to) ? seen.putIfAbsent(pair(from, to), at) : null;
            if (earlier != null) {
                check.error(
                        at,
                        from + " - " + to,
                        "These stations already have a link, at " + check.where(earlier) + ".",
                        "List each link once: it runs both ways. Put a station on one of two parallel tracks.");
            }
            index.join(from, to);
            links.add(others.record(at, LinkFields.ALL, link));
        }
        return links;
    }

    private List<CrewSegment> crewSegments() {
        if (draft.crewSegments().isEmpty()) {
            check.warning("/crewSegments", null, "There are no crew segments, so no train can run.", "List them.");
        }
        List<CrewSegment> segments = new ArrayList<>();
        Map<String, String> seen = new HashMap<>();
        int number = 0;
        for (CrewSegment written : draft.crewSegments()) {
            String at = "/crewSegments/" + number++;
            CrewSegment segment = keys.record(at, CrewSegmentFields.ALL, written);
            String from = segment.from();
            String to = segment.to();
            String earlier = hasTwoEnds(at, "crew segment", from, to) ? seen.putIfAbsent(pair(from, to), at) : null;
            if (earlier != null) {
                check.warning(
                        at,
                        from + " - " + to,
                        "The crew segment repeats the one at " + check.where(earlier) + ", and was dropped.",
                        "List each crew segment once: crews run it both ways.");
                continue;
            }
            if (!index.joined(from, to)) {
                check.warning(
                        at,
                        from + " - " + to,
                        "No links join the crew segment's end points, so no train can run it.",
                        "Add the missing links, or remove the crew segment.");
            }
            segments.add(others.record(at, CrewSegmentFields.ALL, segment));
        }
        return segments;
    }

    private boolean hasTwoEnds(String at, String what, String from, String to) {
        if (check.isFaulty(at + "/from") || check.isFaulty(at + "/to") || from.isEmpty() || to.isEmpty()) {
            return false;
        }
        if (from.equals(to)) {
            check.error(at + "/to", to, "The " + what + " ends where it starts.", "Give two different stations.");
        }
        return !from.equals(to);
    }

    private static String pair(String from, String to) {
        return from.compareTo(to) < 0 ? from + "\n" + to : to + "\n" + from;
    }

    private List<Block> blocks() {
        if (draft.blocks().isEmpty()) {
            check.warning("/blocks", null, "There are no blocks, so there is nothing to plan.", "List the blocks.");
        }
        return table(InstanceFields.BLOCKS, BlockFields.ALL, (at, block) -> {
            if (block.startsAtDestination()) {
                check.warning(
                        at,
                        block.id(),
                        "The block starts at its destination, " + block.origin() + ". It rides and costs nothing.",
                        "Check its origin and destination.");
            }
        });
    }

    private <R> void repeatedKey(String at, R entry, List<Field<R, ?>> key, String what, String earlier) {
        String names = key.stream().map(Field::name).collect(Collectors.joining(" and "));
        check.error(
                at + "/" + key.get(0).name(),
                key.get(0).get(entry),
                "The " + what + " at " + check.where(earlier) + " has the same " + names + ".",
                "Give each " + what + (names.equals("id") ? " an id of its own." : " once."));
    }
}
