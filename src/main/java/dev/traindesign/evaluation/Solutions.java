package dev.traindesign.evaluation;

import dev.traindesign.evaluation.internal.audit.Audit;
import dev.traindesign.evaluation.internal.audit.Railroad;
import dev.traindesign.evaluation.internal.audit.TimetableAudit;
import dev.traindesign.evaluation.internal.audit.Traffic;
import dev.traindesign.evaluation.internal.audit.Yards;
import dev.traindesign.evaluation.internal.limits.Limit;
import dev.traindesign.evaluation.internal.limits.LinkLimit.Way;
import dev.traindesign.model.Block;
import dev.traindesign.model.Instance;
import dev.traindesign.model.Link;
import dev.traindesign.model.MissedReason;
import dev.traindesign.model.Plan;
import dev.traindesign.model.Ride;
import dev.traindesign.model.Solution;
import dev.traindesign.model.Solution.BlockDetail;
import dev.traindesign.model.Solution.CrewImbalance;
import dev.traindesign.model.Solution.LinkUse;
import dev.traindesign.model.Solution.RideDetail;
import dev.traindesign.model.Solution.Stop;
import dev.traindesign.model.Solution.TrainDetail;
import dev.traindesign.model.Solution.TrainImbalance;
import dev.traindesign.model.Station;
import dev.traindesign.model.timing.TripPlan;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns an instance's plans into solutions. Keep one for many plans; it is safe to share between threads. */
public final class Solutions {
    private final Instance instance;
    private final Railroad railroad;
    private @Nullable Map<String, MissedReason> undeliverable;

    public Solutions(Instance instance) {
        this.instance = instance;
        railroad = new Railroad(instance);
    }

    /**
     * Checks the plan from scratch, then adds its totals.
     *
     * @throws IllegalStateException if the plan breaks a rule, which is a fault of whatever made it
     */
    public Solution of(Plan plan, BigDecimal lowerBound, BigDecimal paperBound) {
        return of(plan, lowerBound, paperBound, Set.of());
    }

    /** The same for the plan of a search that ended before it came to the blocks with these ids. */
    public Solution of(Plan plan, BigDecimal lowerBound, BigDecimal paperBound, Set<String> unreachedBlocks) {
        Audit audit = new Audit(instance, railroad, plan);
        List<Violation> violations = audit.evaluation().violations();
        if (!violations.isEmpty()) {
            throw new IllegalStateException("The plan is not feasible. It breaks " + violations.size()
                    + " rule(s), first: " + violations.get(0).message());
        }
        Map<String, TrainDetail> trains = new LinkedHashMap<>();
        TimetableAudit times = audit.timetable();
        audit.loads()
                .forEach((id, load) -> trains.put(
                        id,
                        times == null
                                ? new TrainDetail(load.train().withoutTimes(), load.stops(), List.of())
                                : new TrainDetail(load.train(), load.stops(), times.arrivals(id))));
        Map<String, List<Ride>> rides = new HashMap<>();
        plan.itineraries().forEach(itinerary -> rides.put(itinerary.block(), itinerary.rides()));
        Traffic traffic = audit.traffic();
        Map<String, MissedReason> reasons = whyMissed(audit, rides, unreachedBlocks);
        List<LinkUse> links = linkUse(traffic, trains);
        List<Solution.YardUse> yards = yardUse(audit.yards());
        return new Solution(
                audit.evaluation().cost(),
                lowerBound,
                paperBound,
                null,
                List.copyOf(trains.values()),
                instance.blocks().stream()
                        .map(block -> detail(
                                block,
                                rides.getOrDefault(block.id(), List.of()),
                                trains,
                                reasons.get(block.id()),
                                times == null ? null : times.tripPlan(block.id())))
                        .toList(),
                crewImbalances(traffic),
                trainImbalances(traffic),
                links,
                yards,
                LimitsReached.of(instance, railroad.rulebook(), audit.yards(), links, trains.values()),
                instance.ownRules(),
                reasons.isEmpty() ? BigDecimal.ZERO : undeliverableCost());
    }

    /** What every plan pays for the blocks that none can carry. */
    public BigDecimal undeliverableCost() {
        return UndeliverableBlocks.cost(instance, undeliverable().keySet());
    }

    private BlockDetail detail(
            Block block,
            List<Ride> rides,
            Map<String, TrainDetail> trains,
            @Nullable MissedReason reason,
            @Nullable TripPlan tripPlan) {
        List<RideDetail> details = new ArrayList<>();
        for (Ride ride : rides) {
            List<Stop> stops = Objects.requireNonNull(trains.get(ride.train())).stops();
            Stop from = stops.get(ride.pickupIndex());
            Stop to = stops.get(ride.setOutIndex());
            details.add(new RideDetail(
                    ride, from.station(), to.station(), to.miles().subtract(from.miles())));
        }

        return new BlockDetail(
                block.id(), block.origin(), block.destination(), block.cars(), details, reason, tripPlan);
    }

    private Map<String, MissedReason> whyMissed(Audit audit, Map<String, List<Ride>> rides, Set<String> unreached) {
        List<Block> missed = instance.blocks().stream()
                .filter(block -> !block.startsAtDestination()
                        && rides.getOrDefault(block.id(), List.of()).isEmpty())
                .toList();
        if (missed.isEmpty()) {
            return Map.of();
        }
        Map<String, MissedReason> reasons = new HashMap<>(undeliverable());
        missed.stream()
                .map(Block::id)
                .filter(unreached::contains)
                .forEach(id -> reasons.putIfAbsent(id, MissedReason.OUT_OF_TIME));
        reasons.putAll(MissedReasons.of(
                instance,
                audit,
                missed.stream()
                        .filter(block -> !reasons.containsKey(block.id()))
                        .toList()));

        return reasons;
    }

    /** Proven once, since on a large network that takes time and heap. */
    private synchronized Map<String, MissedReason> undeliverable() {
        if (undeliverable == null) {
            undeliverable = UndeliverableBlocks.of(instance);
        }
        return undeliverable;
    }

    private List<Solution.YardUse> yardUse(Yards yards) {
        return instance.stations().stream()
                .filter(station -> station.maxTrainsWorked() != null || station.maxSwappedCars() != null)
                .map(station -> new Solution.YardUse(
                        station.id(),
                        (int) yards.workAt(station.id()).trainsWorked(),
                        station.maxTrainsWorked(),
                        yards.workAt(station.id()).swapped().cars(),
                        station.maxSwappedCars()))
                .toList();
    }

    private List<CrewImbalance> crewImbalances(Traffic traffic) {
        return instance.crewSegments().stream()
                .map(segment -> new CrewImbalance(
                        segment.from(),
                        segment.to(),
                        traffic.legs(segment.from(), segment.to()),
                        traffic.legs(segment.to(), segment.from())))
                .filter(segment -> segment.forwardLegs() + segment.reverseLegs() > 0)
                .toList();
    }

    private List<TrainImbalance> trainImbalances(Traffic traffic) {
        return instance.stations().stream()
                .map(Station::id)
                .map(id -> new TrainImbalance(id, traffic.trainsStarting(id), traffic.trainsEnding(id)))
                .filter(station -> station.trainsStarting() + station.trainsEnding() > 0)
                .toList();
    }

    private List<LinkUse> linkUse(Traffic traffic, Map<String, TrainDetail> trains) {
        Map<List<String>, Long> cars = new HashMap<>();
        for (TrainDetail train : trains.values()) {
            List<Stop> stops = train.stops();
            for (int i = 0; i + 1 < stops.size(); i++) {
                cars.merge(
                        List.of(stops.get(i).station(), stops.get(i + 1).station()),
                        stops.get(i).cars(),
                        Long::sum);
            }
        }
        List<LinkUse> uses = new ArrayList<>();
        for (Link link : instance.links()) {
            Way way = traffic.passages().way(link, link.from());
            int forward = way.trains();
            int reverse = way.opposing();
            uses.add(new LinkUse(
                    link.from(),
                    link.to(),
                    forward,
                    reverse,
                    link.maxTrains(),
                    !Limit.allow(
                            railroad.rulebook().onLinks(),
                            Way.busier(link, forward, reverse).withOneMore()),
                    cars.getOrDefault(List.of(link.from(), link.to()), 0L),
                    cars.getOrDefault(List.of(link.to(), link.from()), 0L)));
        }
        return uses;
    }
}
