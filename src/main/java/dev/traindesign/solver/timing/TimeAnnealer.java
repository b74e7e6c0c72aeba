package dev.traindesign.solver.timing;

import dev.traindesign.model.Plan;
import dev.traindesign.model.timing.Timing;
import dev.traindesign.network.Network;
import dev.traindesign.solver.Rng;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One annealing of a plan's times, on one thread. */
final class TimeAnnealer {
    private final Timetable timetable;
    private final Trips trips;
    private final Retiming retiming;
    private final @Nullable RideExchange exchange;
    private final Rng rng;
    private final int[] free;
    private final double usualFirstTemperature;

    /** The plan is feasible but for its times, from which the search begins where it has any. */
    TimeAnnealer(Network network, Plan plan, Set<String> pinned, boolean ridesMayChange, long seed) {
        Timing timing = Objects.requireNonNull(network.instance().timing());
        rng = new Rng(Rng.mix(seed));
        timetable = new Timetable(network, timing, plan, pinned);
        trips = new Trips(network, timing, plan, timetable);
        retiming = new Retiming(timetable, trips, timing, rng);
        exchange =
                ridesMayChange && trips.rideCount() > 0 ? new RideExchange(network, plan, timetable, trips, rng) : null;
        free = trains().filter(train -> !timetable.isFixed(train)).toArray();
        double perMinute = IntStream.range(0, trips.rideCount())
                .mapToDouble(trips::perMinute)
                .average()
                .orElse(0);
        // Where blocks wait for nothing, a train's own hours set the scale; where nothing has a price, any scale does.
        double scale =
                Math.max(perMinute * timetable.cycle(), timing.trainHour().doubleValue());
        usualFirstTemperature = TimingParameters.FIRST_TEMPERATURE * (scale > 0 ? scale : 1);
        reprice(1, 1);
        trains().filter(timetable::cameWithTimes).forEach(retiming::place);
        trains().filter(train -> !timetable.cameWithTimes(train)).forEach(retiming::place);
    }

    private IntStream trains() {
        return IntStream.range(0, timetable.trainCount());
    }

    double usualFirstTemperature() {
        return usualFirstTemperature;
    }

    boolean hasNothingToDecide() {
        return free.length == 0 && exchange == null;
    }

    /** The moves of one round. */
    int roundMoves() {
        return TimingParameters.ROUND_MOVES_PER_TRAIN * Math.max(1, timetable.trainCount());
    }

    /** Makes the moves, and then adjusts the penalties. */
    void round(int moves, double temperature) {
        for (int move = 0; move < moves; move++) {
            double threshold = threshold(temperature);
            if (exchange != null && rng.chance(TimingParameters.EXCHANGE_SHARE)) {
                exchange.attempt(threshold);
            } else if (free.length > 0) {
                retiming.attempt(free[rng.below(free.length)], threshold);
            }
        }
        reprice(1, TimingParameters.PENALTY_STEP);
    }

    private double threshold(double temperature) {
        return -temperature * StrictMath.log(1 - rng.nextDouble());
    }

    private void reprice(double severity, double factor) {
        timetable
                .occupancies()
                .forEach(occupancy ->
                        occupancy.reprice(severity * TimingParameters.LEAST_PENALTY * usualFirstTemperature, factor));
    }

    /** A short descent. */
    void improveQuickly() {
        for (int moves = 0;
                moves < TimingParameters.QUICK_MOVES_PER_TRAIN;
                moves += TimingParameters.ROUND_MOVES_PER_TRAIN) {
            round(roundMoves(), 0);
        }
    }

    /** Mends what clashes it can; then, if none is left, shortens every stand that gains nothing. */
    void finish() {
        long mostMoves = (long) TimingParameters.MENDING_MOVES_PER_TRAIN * Math.max(free.length, 50);
        long movesLeft = mostMoves;
        double severity = 1;
        while (movesLeft > 0 && timetable.clashes() && timetable.overBooked().isEmpty()) {
            int[] clashing = Arrays.stream(free)
                    .filter(train -> timetable.penaltyAround(train) > 0)
                    .toArray();
            if (clashing.length == 0) {
                break;
            }
            // The longer clashes last, the less the cost may stand in the way.
            double temperature =
                    10 * usualFirstTemperature * StrictMath.pow(1 - (double) movesLeft / (double) mostMoves, 2);
            for (int move = TimingParameters.ROUND_MOVES_PER_TRAIN * clashing.length; move > 0; move--, movesLeft--) {
                retiming.attempt(clashing[rng.below(clashing.length)], threshold(temperature));
            }
            severity = Math.min(severity * TimingParameters.MENDING_STEP, 1000);
            reprice(severity, TimingParameters.MENDING_STEP);
        }
        if (!timetable.clashes()) {
            timetable.occupancies().forEach(Occupancy::forbidClashes);
            boolean tightened;
            do {
                tightened = false;
                for (int train : free) {
                    tightened |= retiming.tighten(train);
                }
            } while (tightened);
        }
    }

    /** The links and yards that no times would do for; or else those that clash. */
    List<Occupancy> overFull() {
        List<Occupancy> overBooked = timetable.overBooked();
        return overBooked.isEmpty() ? clashing() : overBooked;
    }

    List<Occupancy> clashing() {
        return timetable.occupancies().stream().filter(Occupancy::clashes).toList();
    }

    boolean uses(int train, Occupancy occupancy) {
        return timetable.uses(train, occupancy);
    }

    Plan plan() {
        return new Plan(timetable.timedTrains(), trips.itineraries());
    }
}
