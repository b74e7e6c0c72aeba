package dev.traindesign.evaluation.internal.audit;

import dev.traindesign.evaluation.Violation.Code;
import dev.traindesign.evaluation.internal.limits.Counts;
import dev.traindesign.model.Block;
import dev.traindesign.model.Ride;
import dev.traindesign.model.Train;
import dev.traindesign.model.timing.TimeCost;
import dev.traindesign.model.timing.Timing;
import dev.traindesign.model.timing.TripPlan;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Checks a timed plan's stands, headways and work tracks, makes each block's trip plan, and prices the hours. */
public final class TimetableAudit {
    /** A train takes a link's entry or a work track at a minute of the cycle. */
    private record Use(int minute, String train, String pointer) {}

    private final Timing timing;
    private final int cycle;
    private final Railroad railroad;
    private final Violations violations;
    private final Map<String, List<Long>> arrivals = new HashMap<>();
    private final Map<String, TripPlan> tripPlans = new HashMap<>();
    private final Map<StationPair, List<Use>> entries = new LinkedHashMap<>();
    private final Map<String, List<Use>> holds = new LinkedHashMap<>();
    private long trainMinutes;
    private BigDecimal carMinutes = BigDecimal.ZERO;
    private BigDecimal lateCarMinutes = BigDecimal.ZERO;

    /** The rides are those that keep to their trains' routes, by block. */
    TimetableAudit(
            Timing timing,
            Railroad railroad,
            Map<String, TrainLoad> loads,
            Map<String, List<Ride>> rides,
            Violations violations) {
        this.timing = timing;
        this.railroad = railroad;
        this.violations = violations;
        cycle = timing.cycleMinutes();
        loads.values().forEach(this::follow);
        entries.forEach(this::checkHeadway);
        holds.forEach(this::checkWorkTracks);
        rides.forEach((block, taken) -> {
            if (taken.stream().allMatch(ride -> arrivals.containsKey(ride.train()))) {
                follow(Objects.requireNonNull(railroad.block(block)), taken, loads);
            }
        });
    }

    /** One for each link of the train's route. */
    public List<Long> arrivals(String train) {
        return arrivals.getOrDefault(train, List.of());
    }

    public @Nullable TripPlan tripPlan(String block) {
        return tripPlans.get(block);
    }

    TimeCost cost() {
        return new TimeCost(
                price(timing.carHour(), carMinutes),
                price(timing.trainHour(), BigDecimal.valueOf(trainMinutes)),
                price(timing.lateCarHour(), lateCarMinutes));
    }

    private static BigDecimal price(BigDecimal perHour, BigDecimal minutes) {
        return perHour.multiply(minutes).divide(Timing.MINUTES_PER_HOUR, 2, RoundingMode.HALF_UP);
    }

    private void follow(TrainLoad load) {
        Train train = load.train();
        List<String> route = train.route();
        List<Integer> departures = train.departureMinutes();
        String pointer = load.pointer() + "/departureMinutes";
        if (route.size() < 2 || railroad.miles(route).isEmpty()) {
            return;
        }
        if (!train.hasTimes()) {
            violations.add(
                    Code.TIMES_MISSING,
                    pointer,
                    "Train " + train.id() + " has " + Counts.of(departures.size(), "departure") + " for "
                            + Counts.of(route.size() - 1, "link") + "; a timed plan has one for each.");
            return;
        }
        if (departures.get(0) < 0 || departures.get(0) >= cycle) {
            violations.add(
                    Code.FIRST_DEPARTURE_OUTSIDE_CYCLE,
                    pointer + "/0",
                    "Train " + train.id() + " first leaves at minute " + departures.get(0)
                            + "; the cycle runs from 0 to " + (cycle - 1) + ".");
        }
        Set<Integer> crewChanges = new HashSet<>(train.crewChanges());
        List<Long> arrives = new ArrayList<>();
        for (int i = 0; i < departures.size(); i++) {
            long leaves = departures.get(i);
            int least = Math.max(
                    load.isWorkEvent(i) ? timing.workEventMinutes() : 0,
                    crewChanges.contains(i) ? timing.crewChangeMinutes() : 0);
            if (i > 0 && leaves - arrives.get(i - 1) < least) {
                violations.add(
                        Code.STAND_TOO_SHORT,
                        pointer + "/" + i,
                        "Train " + train.id() + " reaches " + route.get(i) + " at minute " + arrives.get(i - 1)
                                + " and leaves at " + leaves + "; it cannot leave before "
                                + (arrives.get(i - 1) + least) + ".");
            }
            entries.computeIfAbsent(new StationPair(route.get(i), route.get(i + 1)), link -> new ArrayList<>())
                    .add(new Use(Math.floorMod(leaves, cycle), train.id(), pointer + "/" + i));
            arrives.add(
                    leaves + timing.runMinutes(Objects.requireNonNull(railroad.link(route.get(i), route.get(i + 1)))));
        }
        load.workedPositions().forEach(i -> {
            long from = i == 0 ? (long) departures.get(0) - timing.workEventMinutes() : arrives.get(i - 1);
            holds.computeIfAbsent(route.get(i), station -> new ArrayList<>())
                    .add(new Use(Math.floorMod(from, cycle), train.id(), pointer + "/" + Math.max(0, i - 1)));
        });
        arrivals.put(train.id(), arrives);
        trainMinutes += arrives.get(arrives.size() - 1) - departures.get(0);
    }

    private void checkHeadway(StationPair link, List<Use> uses) {
        uses.sort(Comparator.comparingInt(Use::minute));
        for (int i = 0; i < uses.size(); i++) {
            Use ahead = uses.get(i);
            Use behind = uses.get((i + 1) % uses.size());
            int apart = behind.minute() - ahead.minute() + (i + 1 == uses.size() ? cycle : 0);
            if (apart < timing.headwayMinutes()) {
                violations.add(
                        Code.WITHIN_HEADWAY,
                        behind.pointer(),
                        "Train " + behind.train() + " enters the link from " + link.from() + " to " + link.to() + " "
                                + Counts.of(apart, "minute") + " after train " + ahead.train() + "; headwayMinutes is "
                                + timing.headwayMinutes() + ".");
            }
        }
    }

    /** Sweeps over the cycle. A hold of a whole cycle or more takes a track throughout for each. */
    private void checkWorkTracks(String station, List<Use> uses) {
        Integer tracks = Objects.requireNonNull(railroad.station(station)).workTracks();
        if (tracks == null) {
            return;
        }
        int rest = timing.workEventMinutes() % cycle;
        long held = (long) uses.size() * (timing.workEventMinutes() / cycle);
        Map<Integer, Integer> changes = new TreeMap<>();
        for (Use use : uses) {
            held += use.minute() + rest >= cycle ? 1 : 0;
            changes.merge(use.minute(), 1, Integer::sum);
            changes.merge((use.minute() + rest) % cycle, -1, Integer::sum);
        }
        for (Map.Entry<Integer, Integer> change : changes.entrySet()) {
            held += change.getValue();
            if (held > tracks) {
                Use latest = Collections.min(
                        uses, Comparator.comparingInt(use -> Math.floorMod(change.getKey() - use.minute(), cycle)));
                violations.add(
                        Code.TOO_FEW_WORK_TRACKS,
                        latest.pointer(),
                        "At minute " + change.getKey() + " of the cycle, " + station + " works "
                                + Counts.of(held, "train") + " with train " + latest.train() + "; its workTracks is "
                                + tracks + ".");
                return;
            }
        }
    }

    private void follow(Block block, List<Ride> rides, Map<String, TrainLoad> loads) {
        List<TripPlan.TimedRide> timed = new ArrayList<>();
        long clock = 0;
        for (Ride ride : rides) {
            Train train = Objects.requireNonNull(loads.get(ride.train())).train();
            long leaves = train.departureMinutes().get(ride.pickupIndex());
            long least = 0;
            if (timed.isEmpty()) {
                clock = Objects.requireNonNullElse(block.readyMinute(), Math.floorMod(leaves, cycle));
            } else {
                least = timing.swapMinutesAt(
                        Objects.requireNonNull(railroad.station(train.route().get(ride.pickupIndex()))));
            }
            long wait = least + Math.floorMod(leaves - clock - least, cycle);
            long departure = clock + wait;
            clock = departure + arrivals(ride.train()).get(ride.setOutIndex() - 1) - leaves;
            timed.add(new TripPlan.TimedRide(ride.train(), wait, departure, clock));
        }
        BigDecimal transit = BigDecimal.valueOf(new TripPlan(timed, BigDecimal.ZERO).transitMinutes());
        BigDecimal due = block.dueHours();
        BigDecimal late = due == null
                ? BigDecimal.ZERO
                : transit.subtract(due.multiply(Timing.MINUTES_PER_HOUR)).max(BigDecimal.ZERO);
        BigDecimal cars = BigDecimal.valueOf(block.cars());
        carMinutes = carMinutes.add(transit.multiply(cars));
        lateCarMinutes = lateCarMinutes.add(late.multiply(cars));
        tripPlans.put(block.id(), new TripPlan(timed, late));
    }
}
