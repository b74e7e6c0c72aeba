package dev.traindesign.model.internal.fields;

import dev.traindesign.model.Block;
import dev.traindesign.model.CrewSegment;
import dev.traindesign.model.Instance;
import dev.traindesign.model.Limits;
import dev.traindesign.model.Link;
import dev.traindesign.model.Station;
import dev.traindesign.model.UnitCosts;
import dev.traindesign.model.timing.Timing;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The fields of an instance: its name, its tables and its groups of settings. */
public final class InstanceFields {

    public static final Fields<Instance> ALL = new Fields<>(
            Instance.class,
            "A railroad and the blocks to move on it. Money is in any one currency.",
            InstanceFields::create);

    public static final Field<Instance, String> NAME = ALL.add("name", Instance::name, Kind.TEXT)
            .described("A name to know the instance by, of up to 200 characters")
            .headed("Instance name")
            .optional();

    public static final Field<Instance, List<Station>> STATIONS = ALL.add(
                    "stations", Instance::stations, new Kind.ListOf<>(StationFields.ALL))
            .called("station")
            .described("The nodes of the network")
            .headed("Network Nodes|Nodes|Yards|Locations");

    public static final Field<Instance, List<Link>> LINKS = ALL.add(
                    "links", Instance::links, new Kind.ListOf<>(LinkFields.ALL))
            .called("link")
            .described("The tracks, each listed once")
            .headed("Network|Network Links|Network Arcs|Arcs|Tracks|Track Segments|Edges");

    public static final Field<Instance, List<CrewSegment>> CREW_SEGMENTS = ALL.add(
                    "crewSegments", Instance::crewSegments, new Kind.ListOf<>(CrewSegmentFields.ALL))
            .called("crew segment")
            .described("The stretches that crews run")
            .headed("Crew Segments|Crews|Crew Districts|Crew Runs");

    public static final Field<Instance, List<Block>> BLOCKS = ALL.add(
                    "blocks", Instance::blocks, new Kind.ListOf<>(BlockFields.ALL))
            .called("block")
            .described("The traffic to carry")
            .headed("Blocks|Block Data|Traffic|Flows|Demand|Shipments");

    public static final Field<Instance, UnitCosts> COSTS = ALL.add("costs", Instance::costs, UnitCostFields.ALL)
            .described("The price of each thing that a plan pays for");

    public static final Field<Instance, Limits> LIMITS =
            ALL.add("limits", Instance::limits, LimitFields.ALL).described("The limits on trains and blocks");

    public static final Field<Instance, Timing> TIMING = ALL.add("timing", Instance::timing, TimingFields.ALL)
            .described("Makes the instance timed, even if empty")
            .optional()
            .ownRule();

    private InstanceFields() {}

    private static Instance create(Fields.Builder<Instance> values) {
        return new Instance(
                values.find(NAME),
                values.get(STATIONS),
                values.get(LINKS),
                values.get(CREW_SEGMENTS),
                values.get(BLOCKS),
                values.get(COSTS),
                values.get(LIMITS),
                values.find(TIMING));
    }

    /** The table or the group of settings that has the field. */
    public static Field<Instance, ?> partOf(Field<?, ?> field) {
        return ALL.list().stream()
                .filter(part -> part.nested().contains(field))
                .findFirst()
                .orElseThrow();
    }

    /** The value of a field of one of the groups of settings. Null if the instance lacks the group. */
    public static <V> @Nullable V setting(Instance instance, Field<?, V> field) {
        for (Field<Instance, ?> part : ALL.list()) {
            V value = field.of(part.get(instance));
            if (value != null) {
                return value;
            }
        }
        return null;
    }

    /** What has its own value of the field in this instance, such as "station". Empty if one value holds throughout. */
    public static Optional<String> variesBy(Instance instance, Field<?, ?> field) {

        return ALL.list().stream()
                .filter(part -> part.isTable()
                        && part.nested().stream()
                                .anyMatch(column -> column.equals(field)
                                        || (column.replaces(field)
                                                && instance.ownRules().contains(column.name()))))
                .map(Field::noun)
                .findFirst();
    }

    /** The names of the fields of a scope that the instance {@link Field#isUsed uses}. */
    public static List<String> used(Instance instance, Field.Scope scope) {
        return used(instance, scope, ALL, List.of(instance)).distinct().toList();
    }

    private static <R> Stream<String> used(Instance instance, Field.Scope scope, Fields<R> fields, List<?> records) {
        List<R> typed = records.stream().map(fields.type()::cast).toList();
        return fields.list().stream().flatMap(field -> {
            if (field.scope() == scope) {
                return typed.stream().anyMatch(record -> field.isUsed(instance, record))
                        ? Stream.of(field.name())
                        : Stream.empty();
            }
            return field.content() instanceof Fields<?> nested
                    ? typed.stream()
                            .<Object>map(field::get)
                            .filter(Objects::nonNull)
                            .flatMap(value -> used(
                                    instance, scope, nested, value instanceof List<?> items ? items : List.of(value)))
                    : Stream.empty();
        });
    }
}
