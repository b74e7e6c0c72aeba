package dev.traindesign.solver.timing;

import dev.traindesign.model.timing.Timing;
import dev.traindesign.solver.Rng;

/** The move that gives one train other times: it sets one departure, the anchor, and fits the rest to it. */
final class Retiming {
    /** What the stands on one side of the anchor do. */
    private enum Stands {
        /** They keep their lengths. */
        SAME,
        /** They are as short as they may be. */
        LEAST,
        /** They take up the shift, so that the departures stay where they can. */
        ABSORB
    }

    private static final Stands[] STANDS = Stands.values();

    /** Sums of prices that are equal on paper may differ by this much. */
    private static final double ROUNDING = 1e-9;

    private final Timetable timetable;
    private final Trips trips;
    private final Rng rng;
    private final double perTrainMinute;
    private final int[] before;
    private int train;
    private int first;
    private int last;
    private int durationBefore;

    Retiming(Timetable timetable, Trips trips, Timing timing, Rng rng) {
        this.timetable = timetable;
        this.trips = trips;
        this.rng = rng;
        perTrainMinute = timing.trainHour().doubleValue() / 60;
        before = new int[timetable.hopCount()];
    }

    /** Enters a train into the timetable: at its own times, or else at the first with room after a connection. */
    void place(int number) {
        begin(number);
        if (!timetable.cameWithTimes(train)) {
            int[] rides = trips.ridesOn(train);
            int shift = rides.length == 0 ? 0 : -Math.max(0, trips.spareMinutes(rides[0]));
            lay(first, shift, Stands.SAME, Stands.SAME);
            slide(first, 1, true, timetable.cycle());
        }
        for (int hop = first; hop <= last; hop++) {
            timetable.hold(hop, timetable.departure(hop));
        }
        reprice();
        trips.keep();
    }

    /** Tries new times, and keeps them if they cost less than the threshold more. */
    void attempt(int number, double threshold) {
        begin(number);
        int cycle = timetable.cycle();
        int[] rides = trips.ridesOn(train);
        int anchor = first + rng.below(last - first + 1);
        int direction = rng.chance(0.5) ? 1 : -1;
        int shift = direction * rng.below(1 + (cycle >> (1 + rng.below(8))));
        double relief = timetable.penaltyAround(train);
        int overlap = relief > 0 && rng.chance(0.5) ? timetable.overlapBehind(anchor, direction) : 0;
        if (overlap > 0) {
            // Passed on from train to train, a clash travels until it meets a gap.
            shift = direction * overlap;
        } else if (rides.length > 0 && rng.chance(TimingParameters.CONNECTION_SHARE)) {
            // Just in time for a block, or for the train that a block takes next.
            int ride = rides[rng.below(rides.length)];
            int spare = direction > 0 ? trips.spareMinutes(ride) : trips.spareMinutesAfter(ride);
            if (spare != Trips.NOT_GIVEN) {
                anchor = direction > 0 ? trips.pickupHop(ride) : trips.lastHop(ride);
                shift = -direction * (spare > cycle / 2 ? spare - cycle : spare);
            }
        }
        lay(anchor, shift, STANDS[rng.below(STANDS.length)], STANDS[rng.below(STANDS.length)]);
        if ((relief == 0 && isUnchanged()) || reprice() - relief > threshold) {
            restore();
            return;
        }
        trips.undo();
        double change = release();
        if (rng.chance(TimingParameters.SLIDE_SHARE)) {
            slide(anchor, direction, rng.chance(0.5), cycle / 4);
        }
        settle(change, threshold);
    }

    /** Shortens each stand of the train that gains nothing, and says whether there was one. */
    boolean tighten(int number) {
        boolean tightened = false;
        for (int hop = timetable.firstHop(number) + 1; hop <= timetable.lastHop(number); hop++) {
            for (int cut = timetable.departure(hop) - timetable.earliest(hop); cut > 0; cut--) {
                if (shiftAtNoCost(number, hop, -cut, Stands.ABSORB, Stands.SAME)
                        || shiftAtNoCost(number, hop - 1, cut, Stands.SAME, Stands.ABSORB)) {
                    tightened = true;
                    break;
                }
            }
        }
        return tightened;
    }

    private boolean shiftAtNoCost(int number, int anchor, int shift, Stands earlier, Stands later) {
        begin(number);
        lay(anchor, shift, earlier, later);
        if (reprice() > ROUNDING) {
            restore();
            return false;
        }
        trips.undo();
        return settle(release(), ROUNDING);
    }

    private void begin(int number) {
        train = number;
        first = timetable.firstHop(train);
        last = timetable.lastHop(train);
        durationBefore = timetable.duration(train);
        for (int hop = first; hop <= last; hop++) {
            before[hop] = timetable.departure(hop);
        }
    }

    private boolean isUnchanged() {
        for (int hop = first; hop <= last; hop++) {
            if (before[hop] != timetable.departure(hop)) {
                return false;
            }
        }
        return true;
    }

    private void lay(int anchor, int shift, Stands earlier, Stands later) {
        timetable.setDeparture(anchor, before[anchor] + shift);
        for (int hop = anchor + 1; hop <= last; hop++) {
            int earliest = timetable.earliest(hop);
            timetable.setDeparture(hop, earliest + extraStand(later, hop, before[hop] - earliest));
        }
        for (int hop = anchor; hop > first; hop--) {
            int latest = timetable.departure(hop) - timetable.leastGap(hop);
            timetable.setDeparture(hop - 1, latest - extraStand(earlier, hop, latest - before[hop - 1]));
        }
    }

    /** A stand a whole cycle longer would gain nothing. */
    private int extraStand(Stands stands, int hop, int toStay) {
        int extra = switch (stands) {
            case SAME -> before[hop] - before[hop - 1] - timetable.leastGap(hop);
            case LEAST -> 0;
            case ABSORB -> Math.max(0, toStay);
        };
        return extra < timetable.cycle() ? extra : extra % timetable.cycle();
    }

    /** Moves the released train clear of the others: as a whole if asked and possible, then hop by hop by standing. */
    private void slide(int anchor, int direction, boolean whole, int mostMinutes) {
        if (whole) {
            int shift = timetable.shiftToRoom(first, last, direction, mostMinutes);
            for (int hop = first; hop <= last; hop++) {
                timetable.setDeparture(hop, timetable.departure(hop) + shift);
            }
        }
        slideHop(anchor, timetable.departure(anchor), direction, mostMinutes);
        for (int hop = anchor + 1; hop <= last; hop++) {
            slideHop(hop, Math.max(timetable.departure(hop), timetable.earliest(hop)), 1, mostMinutes);
        }
        for (int hop = anchor; hop > first; hop--) {
            slideHop(
                    hop - 1,
                    Math.min(timetable.departure(hop - 1), timetable.departure(hop) - timetable.leastGap(hop)),
                    -1,
                    mostMinutes);
        }
    }

    private void slideHop(int hop, int from, int direction, int mostMinutes) {
        timetable.setDeparture(hop, from);
        timetable.setDeparture(hop, from + timetable.shiftToRoom(hop, hop, direction, mostMinutes));
    }

    private double reprice() {
        double change = perTrainMinute * (timetable.duration(train) - durationBefore);
        for (int ride : trips.ridesOn(train)) {
            change += trips.reprice(ride);
        }
        return change;
    }

    private double release() {
        double change = 0;
        for (int hop = first; hop <= last; hop++) {
            change += timetable.release(hop, before[hop]);
        }
        return change;
    }

    /** Enters the released train at its new times, or at its old ones if the change is above the threshold. */
    private boolean settle(double changeSoFar, double threshold) {
        double change = changeSoFar + reprice();
        int held = first;
        for (; held <= last && change <= threshold; held++) {
            change += timetable.hold(held, timetable.departure(held));
        }
        if (change <= threshold) {
            trips.keep();
            // Times would otherwise drift without end.
            int drift = timetable.departure(first) - Math.floorMod(timetable.departure(first), timetable.cycle());
            for (int hop = first; hop <= last; hop++) {
                timetable.setDeparture(hop, timetable.departure(hop) - drift);
            }
            return true;
        }
        for (int hop = first; hop <= last; hop++) {
            if (hop < held) {
                timetable.release(hop, timetable.departure(hop));
            }
            timetable.hold(hop, before[hop]);
        }
        restore();
        return false;
    }

    private void restore() {
        trips.undo();
        for (int hop = first; hop <= last; hop++) {
            timetable.setDeparture(hop, before[hop]);
        }
    }
}
