package dev.traindesign.solver.timing;

import dev.traindesign.model.Block;
import dev.traindesign.model.Instance;
import dev.traindesign.model.Limits;
import dev.traindesign.model.Link;
import dev.traindesign.model.Plan;
import dev.traindesign.model.Station;
import dev.traindesign.model.Train;
import dev.traindesign.model.UnitCosts;
import dev.traindesign.model.internal.fields.LimitFields;
import dev.traindesign.model.internal.fields.UnitCostFields;
import dev.traindesign.model.timing.Timing;
import dev.traindesign.network.Network;
import dev.traindesign.network.Prices;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The instance from which the untimed search designs the trains of a timed one. Its {@link Prices} already carry the
 * hours that no timetable can avoid. This adds the waits that are likely, and limits under which times can be found.
 */
final class DesignInstance {
    private DesignInstance() {}

    /** The limits leave room for a plan that must be feasible. */
    static Instance of(Instance instance, Timing timing, Plan start) {
        Usage usage = new Usage(start);
        int cycle = timing.cycleMinutes();
        BigDecimal waitPerCar =
                money(timing.carHour().doubleValue() * timing.cycleHours() * TimingParameters.EXPECTED_WAIT);
        List<Station> stations = instance.stations().stream()
                .map(station -> {
                    Integer tracks = station.workTracks();
                    Integer most = station.maxTrainsWorked();
                    if (tracks != null && timing.workEventMinutes() > 0) {
                        long room = Occupancy.room(tracks, timing.workEventMinutes(), cycle);
                        long usable = Math.max(
                                room - (long) Math.rint((double) room * (1 - TimingParameters.MOST_TRACK_USE)),
                                usage.trainsWorked(station.id()));
                        most = (int) Math.min(usable, Objects.requireNonNullElse(most, Network.NO_LIMIT));
                    }
                    return station.withOwnRules(
                            station.terminal(),
                            most,
                            station.maxSwappedCars(),
                            station.swapCostPerCar().add(waitPerCar));
                })
                .toList();
        long entries = Occupancy.room(1, timing.headwayMinutes(), cycle);
        Limits limits = instance.limits();
        // Where only the headway binds, it binds each direction apart.
        boolean perDirection = limits.linkTrainsCounted() == Limits.LinkTrainsCounted.PER_DIRECTION
                || instance.links().stream().allMatch(link -> link.maxTrains() == 0 || link.maxTrains() / 2 >= entries);
        return instance.withStations(stations)
                .withCosts(withStands(instance, timing))
                .withLinks(instance.links().stream()
                        .map(link -> link.withMaxTrains((int)
                                Math.min(link.maxTrains(), Math.max(entries, usage.passages(link, perDirection)))))
                        .toList())
                .withLimits(
                        !perDirection
                                ? limits
                                : LimitFields.LINK_TRAINS_COUNTED.with(limits, Limits.LinkTrainsCounted.PER_DIRECTION));
    }

    /** The cars that stay aboard stand through a work event too. */
    private static UnitCosts withStands(Instance instance, Timing timing) {
        double cars = instance.blocks().stream().mapToInt(Block::cars).average().orElse(0)
                * Math.min(instance.limits().blocksPerTrain() - 1, TimingParameters.BLOCKS_STAYING_ABOARD);
        UnitCosts costs = instance.costs();
        BigDecimal stand = money(cars * timing.carHour().doubleValue() * timing.workEventMinutes() / 60);
        return UnitCostFields.WORK_EVENT.with(costs, costs.workEvent().add(stand));
    }

    /** For further trains that carry some blocks, in the room that a plan of the design instance leaves. */
    static Instance beside(Instance design, Plan plan, Set<String> blocks) {
        Usage usage = new Usage(plan);
        boolean perDirection = design.limits().linkTrainsCounted() == Limits.LinkTrainsCounted.PER_DIRECTION;
        Map<String, Integer> swapped = usage.swappedCars(design);
        return design.withBlocks(design.blocks().stream()
                        .filter(block -> blocks.contains(block.id()))
                        .toList())
                .withLinks(design.links().stream()
                        .map(link -> link.withMaxTrains(link.maxTrains() - usage.passages(link, perDirection)))
                        .toList())
                .withStations(design.stations().stream()
                        .map(station -> station.withOwnRules(
                                station.terminal(),
                                less(station.maxTrainsWorked(), usage.trainsWorked(station.id())),
                                less(station.maxSwappedCars(), swapped.getOrDefault(station.id(), 0)),
                                station.swapCostPerCar()))
                        .toList());
    }

    private static @Nullable Integer less(@Nullable Integer limit, int used) {
        return limit == null ? null : limit - used;
    }

    private static BigDecimal money(double amount) {
        return BigDecimal.valueOf(amount).setScale(2, RoundingMode.HALF_UP);
    }

    /** What a plan takes of links and yards. */
    private static final class Usage {
        private final Plan plan;
        private final Map<List<String>, Integer> passages = new HashMap<>();
        private final Map<String, Integer> trainsWorked = new HashMap<>();

        Usage(Plan plan) {
            this.plan = plan;
            Map<String, BitSet> workEvents = Timetable.workEvents(plan);
            for (Train train : plan.trains()) {
                List<String> route = train.route();
                IntStream.range(1, route.size())
                        .forEach(i -> passages.merge(route.subList(i - 1, i + 1), 1, Integer::sum));
                BitSet worked = workEvents.getOrDefault(train.id(), new BitSet());
                worked.set(0);
                worked.set(route.size() - 1);
                worked.stream().forEach(position -> trainsWorked.merge(route.get(position), 1, Integer::sum));
            }
        }

        int trainsWorked(String station) {
            return trainsWorked.getOrDefault(station, 0);
        }

        int passages(Link link, boolean perDirection) {
            int forward = passages.getOrDefault(List.of(link.from(), link.to()), 0);
            int reverse = passages.getOrDefault(List.of(link.to(), link.from()), 0);
            return perDirection ? Math.max(forward, reverse) : forward + reverse;
        }

        Map<String, Integer> swappedCars(Instance instance) {
            Map<String, Integer> cars = instance.blocks().stream().collect(Collectors.toMap(Block::id, Block::cars));
            Map<String, List<String>> routes =
                    plan.trains().stream().collect(Collectors.toMap(Train::id, Train::route));
            Map<String, Integer> swapped = new HashMap<>();
            plan.itineraries()
                    .forEach(block -> block.rides().stream()
                            .skip(1)
                            .forEach(ride -> swapped.merge(
                                    Objects.requireNonNull(routes.get(ride.train()))
                                            .get(ride.pickupIndex()),
                                    cars.getOrDefault(block.block(), 0),
                                    Integer::sum)));
            return swapped;
        }
    }
}
