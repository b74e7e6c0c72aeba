package dev.traindesign.model;

import dev.traindesign.model.internal.EarlySolutions;
import dev.traindesign.model.timing.TripPlan;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A feasible plan with its cost, totals and bounds.
 *
 * @param lowerBound proven: no plan of the instance costs less
 * @param replanning null unless the search began from an earlier plan or had pinned trains
 * @param yards the stations that have a capacity
 * @param paperBoundIgnores the fields of the instance that σ knows nothing of
 * @param undeliverableCost what every plan pays for the blocks that none can carry
 */
public record Solution(
        Cost cost,
        BigDecimal lowerBound,
        BigDecimal paperBound,
        @Nullable Replanning replanning,
        List<TrainDetail> trains,
        List<BlockDetail> blocks,
        List<CrewImbalance> crewImbalances,
        List<TrainImbalance> trainImbalances,
        List<LinkUse> links,
        List<YardUse> yards,
        List<LimitReached> limitsReached,
        List<String> paperBoundIgnores,
        BigDecimal undeliverableCost) {
    private static final int GAP_PLACES = 4;

    public Solution {
        lowerBound = Decimals.plain(lowerBound);
        paperBound = Decimals.plain(paperBound);
        trains = List.copyOf(trains);
        blocks = List.copyOf(blocks);
        crewImbalances = List.copyOf(crewImbalances);
        trainImbalances = List.copyOf(trainImbalances);
        links = List.copyOf(links);
        yards = List.copyOf(yards);
        limitsReached = List.copyOf(limitsReached);
        paperBoundIgnores = List.copyOf(paperBoundIgnores);
        undeliverableCost = Decimals.plain(undeliverableCost);
    }

    /** For a solution from before undeliverableCost was kept: see {@link EarlySolutions}. */
    public Solution(
            Cost cost,
            BigDecimal lowerBound,
            BigDecimal paperBound,
            @Nullable Replanning replanning,
            List<TrainDetail> trains,
            List<BlockDetail> blocks,
            List<CrewImbalance> crewImbalances,
            List<TrainImbalance> trainImbalances,
            List<LinkUse> links,
            List<YardUse> yards,
            List<LimitReached> limitsReached,
            List<String> paperBoundIgnores) {
        this(
                cost,
                lowerBound,
                paperBound,
                replanning,
                trains,
                blocks,
                crewImbalances,
                trainImbalances,
                links,
                yards,
                limitsReached,
                paperBoundIgnores,
                EarlySolutions.undeliverableCost(cost, blocks, paperBoundIgnores));
    }

    public Solution(
            Cost cost,
            BigDecimal lowerBound,
            BigDecimal paperBound,
            @Nullable Replanning replanning,
            List<TrainDetail> trains,
            List<BlockDetail> blocks,
            List<CrewImbalance> crewImbalances,
            List<TrainImbalance> trainImbalances,
            List<LinkUse> links) {
        this(
                cost,
                lowerBound,
                paperBound,
                replanning,
                trains,
                blocks,
                crewImbalances,
                trainImbalances,
                links,
                List.of(),
                List.of(),
                List.of());
    }

    /** Rounded up, so that it stays proven. Null where the bound is zero and the cost is not. */
    public static @Nullable BigDecimal gapPercent(BigDecimal total, BigDecimal lowerBound) {
        if (lowerBound.signum() <= 0) {
            return total.signum() == 0 ? BigDecimal.ZERO : null;
        }
        return Decimals.plain(
                total.subtract(lowerBound).movePointRight(2).divide(lowerBound, GAP_PLACES, RoundingMode.CEILING));
    }

    public @Nullable BigDecimal gapPercent() {
        return gapPercent(cost.total(), lowerBound);
    }

    /** The gap without the cost that no plan avoids, which would otherwise make any plan look good. */
    public static @Nullable BigDecimal avoidableGapPercent(
            BigDecimal total, BigDecimal lowerBound, BigDecimal undeliverableCost) {
        return gapPercent(total.subtract(undeliverableCost), lowerBound.subtract(undeliverableCost));
    }

    public @Nullable BigDecimal avoidableGapPercent() {
        return avoidableGapPercent(cost.total(), lowerBound, undeliverableCost);
    }

    public Solution withLowerBound(BigDecimal bound) {
        return with(bound, replanning, undeliverableCost);
    }

    public Solution withReplanning(@Nullable Replanning changes) {
        return with(lowerBound, changes, undeliverableCost);
    }

    public Solution withUndeliverableCost(BigDecimal amount) {
        return with(lowerBound, replanning, amount);
    }

    private Solution with(BigDecimal bound, @Nullable Replanning changes, BigDecimal undeliverable) {
        return new Solution(
                cost,
                bound,
                paperBound,
                changes,
                trains,
                blocks,
                crewImbalances,
                trainImbalances,
                links,
                yards,
                limitsReached,
                paperBoundIgnores,
                undeliverable);
    }

    public Plan plan() {
        return new Plan(
                trains.stream().map(TrainDetail::train).toList(),
                blocks.stream().map(BlockDetail::itinerary).toList());
    }

    /** A train, with one stop for each position of its route and, if it is timed, one arrival for each link. */
    public record TrainDetail(Train train, List<Stop> stops, List<Long> arrivalMinutes) {
        public TrainDetail {
            stops = List.copyOf(stops);
            arrivalMinutes = List.copyOf(arrivalMinutes);
        }

        public TrainDetail(Train train, List<Stop> stops) {
            this(train, stops, List.of());
        }

        public BigDecimal miles() {
            return stops.get(stops.size() - 1).miles();
        }

        public int workEvents() {
            return (int) stops.stream().filter(Stop::workEvent).count();
        }
    }

    /**
     * A position of a route. The blocks aboard and their cars, length and weight are those that leave it.
     *
     * @param miles from the start of the route
     */
    public record Stop(
            String station,
            BigDecimal miles,
            boolean workEvent,
            List<String> setOut,
            List<String> pickedUp,
            List<String> aboard,
            long cars,
            BigDecimal lengthFeet,
            BigDecimal weightTons) {
        public Stop {
            miles = Decimals.plain(miles);
            setOut = List.copyOf(setOut);
            pickedUp = List.copyOf(pickedUp);
            aboard = List.copyOf(aboard);
            lengthFeet = Decimals.plain(lengthFeet);
            weightTons = Decimals.plain(weightTons);
        }
    }

    /** A block's rides, or why it has none. A block that starts at its destination has neither. */
    public record BlockDetail(
            String id,
            String origin,
            String destination,
            int cars,
            List<RideDetail> rides,
            @Nullable MissedReason missedReason,
            @Nullable TripPlan tripPlan) {
        public BlockDetail {
            rides = List.copyOf(rides);
        }

        public BlockDetail(
                String id,
                String origin,
                String destination,
                int cars,
                List<RideDetail> rides,
                @Nullable MissedReason missedReason) {
            this(id, origin, destination, cars, rides, missedReason, null);
        }

        public Itinerary itinerary() {
            return new Itinerary(id, rides.stream().map(RideDetail::ride).toList());
        }

        public BigDecimal miles() {
            return Decimals.plain(rides.stream().map(RideDetail::miles).reduce(BigDecimal.ZERO, BigDecimal::add));
        }
    }

    public record RideDetail(Ride ride, String from, String to, BigDecimal miles) {
        public RideDetail {
            miles = Decimals.plain(miles);
        }
    }

    /** The legs run each way on a crew segment. */
    public record CrewImbalance(String from, String to, int forwardLegs, int reverseLegs) {
        public int imbalance() {
            return Math.abs(forwardLegs - reverseLegs);
        }
    }

    public record TrainImbalance(String station, int trainsStarting, int trainsEnding) {
        public int imbalance() {
            return Math.abs(trainsStarting - trainsEnding);
        }
    }

    /**
     * The traffic on a link.
     *
     * @param atLimit whether the trains reach the link's limit, as the instance counts them
     */
    public record LinkUse(
            String from,
            String to,
            int forwardTrains,
            int reverseTrains,
            int maxTrains,
            boolean atLimit,
            long forwardCars,
            long reverseCars) {}

    /** The work at a station, and its capacity. A limit that is null is no limit. */
    public record YardUse(
            String station,
            int trainsWorked,
            @Nullable Integer maxTrainsWorked,
            long swappedCars,
            @Nullable Integer maxSwappedCars) {}

    /**
     * A limit that leaves the plan no more room.
     *
     * @param rule the limit's field in the instance
     * @param at a station's id, a link's two ends, or a train's id
     */
    public record LimitReached(String rule, List<String> at, BigDecimal used, BigDecimal limit, String message) {
        public LimitReached {
            at = List.copyOf(at);
            used = Decimals.plain(used);
            limit = Decimals.plain(limit);
        }
    }
}
