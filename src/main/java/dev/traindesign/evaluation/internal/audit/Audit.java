package dev.traindesign.evaluation.internal.audit;

import dev.traindesign.evaluation.Evaluation;
import dev.traindesign.evaluation.Violation.Code;
import dev.traindesign.evaluation.internal.limits.BlockLimit.Journey;
import dev.traindesign.evaluation.internal.limits.Consist;
import dev.traindesign.evaluation.internal.limits.StationLimit;
import dev.traindesign.evaluation.internal.limits.YardWork;
import dev.traindesign.model.Block;
import dev.traindesign.model.Cost;
import dev.traindesign.model.Instance;
import dev.traindesign.model.Itinerary;
import dev.traindesign.model.Link;
import dev.traindesign.model.Plan;
import dev.traindesign.model.Ride;
import dev.traindesign.model.Station;
import dev.traindesign.model.Train;
import dev.traindesign.model.UnitCosts;
import dev.traindesign.model.internal.costs.CostComponent;
import dev.traindesign.model.timing.TimeCost;
import dev.traindesign.model.timing.Timing;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One pass over one plan: follows its trains, then its blocks (rules 2 and 6), and adds up the cost. */
public final class Audit {
    private final Instance instance;
    private final Railroad railroad;
    private final Violations violations = new Violations();
    private final Traffic traffic;
    private final Yards yards = new Yards();
    private final Map<String, TrainLoad> loads = new LinkedHashMap<>();
    private final Set<String> carried = new HashSet<>();
    private final Map<String, List<Ride>> followed = new LinkedHashMap<>();
    private final @Nullable TimetableAudit timetable;
    private final Evaluation evaluation;
    private BigDecimal swapCost = BigDecimal.ZERO;

    public Audit(Instance instance, Railroad railroad, Plan plan) {
        this.instance = instance;
        this.railroad = railroad;
        traffic = new Traffic(railroad, violations);
        followTrains(plan.trains());
        followBlocks(plan.itineraries());
        BigDecimal carMiles = BigDecimal.ZERO;
        for (TrainLoad load : loads.values()) {
            carMiles = carMiles.add(load.check(railroad.rulebook(), violations));
            load.addWorkTo(yards);
        }
        for (Station station : instance.stations()) {
            for (StationLimit limit : railroad.rulebook().onStations()) {
                violations.check(limit, station.id(), yards.yard(station), limit::pointer);
            }
        }
        Timing timing = instance.timing();
        timetable = timing == null ? null : new TimetableAudit(timing, railroad, loads, followed, violations);
        evaluation = new Evaluation(price(plan, carMiles), violations.list(), violations.count());
    }

    public Evaluation evaluation() {
        return evaluation;
    }

    public Traffic traffic() {
        return traffic;
    }

    public Yards yards() {
        return yards;
    }

    /** Null for an untimed instance. */
    public @Nullable TimetableAudit timetable() {
        return timetable;
    }

    /** By train id, in the plan's order. */
    public Map<String, TrainLoad> loads() {
        return loads;
    }

    private void followTrains(List<Train> trains) {
        for (int i = 0; i < trains.size(); i++) {
            Train train = trains.get(i);
            String pointer = "/trains/" + i;
            List<@Nullable Link> links = railroad.links(train.route());
            if (loads.putIfAbsent(train.id(), new TrainLoad(train, links, pointer)) != null) {
                violations.add(Code.REPEATED_TRAIN, pointer + "/id", "Two trains have the id " + train.id() + ".");
            }
            traffic.add(train, links, pointer);
        }
        traffic.checkLinkLimits(instance);
    }

    private void followBlocks(List<Itinerary> itineraries) {
        Set<String> listed = new HashSet<>();
        for (int i = 0; i < itineraries.size(); i++) {
            Itinerary itinerary = itineraries.get(i);
            String pointer = "/blocks/" + i;
            Block block = railroad.block(itinerary.block());
            if (block == null) {
                violations.add(
                        Code.UNKNOWN_BLOCK, pointer + "/id", "The instance has no block " + itinerary.block() + ".");
            } else if (!listed.add(block.id())) {
                violations.add(Code.REPEATED_BLOCK, pointer + "/id", "Block " + block.id() + " is listed twice.");
            } else if (!itinerary.rides().isEmpty()) {
                carried.add(block.id());
                followRides(block, itinerary.rides(), pointer + "/rides");
            }
        }
        for (Block block : instance.blocks()) {
            if (!listed.contains(block.id())) {
                violations.add(
                        Code.BLOCK_NOT_LISTED,
                        "/blocks",
                        "Block " + block.id() + " is not listed; a missed block is listed with no rides.");
            }
        }
    }

    private void followRides(Block block, List<Ride> rides, String pointer) {
        String name = "Block " + block.id();
        if (block.startsAtDestination()) {
            violations.add(
                    Code.BLOCK_ALREADY_AT_DESTINATION,
                    pointer,
                    name + " starts at its destination, so it rides nothing.");
        }
        violations.check(railroad.rulebook().onBlocks(), name, new Journey(block, rides), () -> pointer);
        // Unknown after a ride that cannot be followed, so that one fault is reported once.
        String at = block.origin();
        for (int i = 0; i < rides.size(); i++) {
            Ride ride = rides.get(i);
            TrainLoad load = loadFor(name, ride, pointer + "/" + i);
            if (load == null) {
                at = null;
                continue;
            }
            String pickup = load.train().route().get(ride.pickupIndex());
            if (at != null && !at.equals(pickup)) {
                violations.add(
                        Code.RIDES_DO_NOT_JOIN,
                        pointer + "/" + i,
                        name + " is at " + at + ", but train " + ride.train() + " picks it up at " + pickup + ".");
            }
            Station station = railroad.station(pickup);
            if (i > 0 && station != null) {
                swapCost = swapCost.add(station.swapCostFor(block.cars()));
                yards.add(pickup, YardWork.ofSwap(Consist.of(block)));
            }
            load.add(block, ride);
            if (instance.timing() != null) {
                followed.computeIfAbsent(block.id(), key -> new ArrayList<>()).add(ride);
            }
            at = load.train().route().get(ride.setOutIndex());
        }
        if (at != null && !at.equals(block.destination())) {
            violations.add(
                    Code.RIDES_DO_NOT_JOIN,
                    pointer,
                    name + " ends at " + at + ", not at its destination " + block.destination() + ".");
        }
    }

    private @Nullable TrainLoad loadFor(String name, Ride ride, String pointer) {
        TrainLoad load = loads.get(ride.train());
        if (load == null) {
            violations.add(
                    Code.UNKNOWN_TRAIN,
                    pointer + "/train",
                    name + " rides train " + ride.train() + ", which the plan does not have.");
            return null;
        }
        int last = load.train().route().size() - 1;
        if (ride.pickupIndex() < 0 || ride.pickupIndex() >= ride.setOutIndex() || ride.setOutIndex() > last) {
            violations.add(
                    Code.RIDE_OUTSIDE_ROUTE,
                    pointer,
                    name + " rides train " + ride.train() + " from position " + ride.pickupIndex() + " to "
                            + ride.setOutIndex() + "; a ride runs forwards, within positions 0 to " + last + ".");
            return null;
        }
        return load;
    }

    private Cost price(Plan plan, BigDecimal carMiles) {
        UnitCosts costs = instance.costs();
        TimeCost time = timetable == null ? null : timetable.cost();
        Map<String, BigDecimal> components = new LinkedHashMap<>();
        for (CostComponent component : CostComponent.values()) {
            BigDecimal money = switch (component) {
                case TRAIN_STARTS -> times(costs.trainStart(), plan.trains().size());
                case TRAIN_TRAVEL -> costs.trainMile().multiply(traffic.trainMiles());
                case WORK_EVENTS ->
                    times(
                            costs.workEvent(),
                            loads.values().stream()
                                    .mapToLong(TrainLoad::workEvents)
                                    .sum());
                case CAR_TRAVEL -> costs.carMile().multiply(carMiles);
                case BLOCK_SWAPS -> swapCost;
                case CREW_IMBALANCE ->
                    times(
                            costs.crewImbalance(),
                            instance.crewSegments().stream()
                                    .mapToLong(traffic::crewImbalance)
                                    .sum());
                case TRAIN_IMBALANCE ->
                    times(
                            costs.trainImbalance(),
                            instance.stations().stream()
                                    .mapToLong(traffic::trainImbalance)
                                    .sum());
                case MISSED_CARS ->
                    instance.blocks().stream()
                            .filter(block -> !block.startsAtDestination() && !carried.contains(block.id()))
                            .map(block -> times(instance.missedCarCost(block), block.cars()))
                            .reduce(BigDecimal.ZERO, BigDecimal::add);
                case CAR_TIME -> time == null ? null : time.carTime();
                case TRAIN_TIME -> time == null ? null : time.trainTime();
                case LATENESS -> time == null ? null : time.lateness();
            };
            if (money != null) {
                components.put(component.key(), money);
            }
        }
        return Cost.of(components);
    }

    private static BigDecimal times(BigDecimal price, long count) {
        return price.multiply(BigDecimal.valueOf(count));
    }
}
