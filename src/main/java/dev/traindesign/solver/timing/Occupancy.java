package dev.traindesign.solver.timing;

import java.util.Arrays;

/**
 * Something that trains hold for a fixed time, once a cycle: a yard's work tracks, or the entry to a link for a headway.
 * With the holds' starts in order, it is over-full exactly where one start comes too soon after the one {@code capacity}
 * places before it. The work does not depend on the cycle's length.
 */
final class Occupancy {
    /** Added to each clash, so that one of a single minute is still worth mending. */
    private static final int CLASH_MINUTES = 10;

    private final String name;
    private final int capacity;
    private final int minutes;
    private final int cycle;
    private int[] starts = new int[4];
    private int booked;
    private int count;
    private long excess;
    private double weight;

    Occupancy(String name, int capacity, int minutes, int cycle) {
        this.name = name;
        this.capacity = capacity;
        this.minutes = minutes;
        this.cycle = cycle;
    }

    /** The most holds that fit into a cycle. */
    static long room(int capacity, int minutes, int cycle) {
        return minutes == 0 ? Long.MAX_VALUE : (long) capacity * cycle / minutes;
    }

    private long room() {
        return room(capacity, minutes, cycle);
    }

    /** Counts a hold that the plan needs, whatever its time. */
    Occupancy booked() {
        booked++;
        return this;
    }

    /** The holds that would have to go, at the least, to end its clashes. */
    long surplus() {
        return Math.max(1, booked - room());
    }

    /** Whether no times would do. */
    boolean isOverBooked() {
        return booked > room();
    }

    boolean clashes() {
        return excess > 0;
    }

    String describe() {
        return name + " is held " + booked + " times for " + minutes + " minutes, and has room for " + room()
                + " in a cycle";
    }

    double penalty() {
        return weight * (double) excess;
    }

    /** A clash that lasts grows dearer, until trains make way. */
    void reprice(double least, double factor) {
        weight = Math.min(1e9 * least, Math.max(least, clashes() ? weight * factor : weight / factor));
    }

    /** From now on no saving pays for a clash. */
    void forbidClashes() {
        weight = 1e100;
    }

    /** Returns the change in the penalty. */
    double hold(int minute) {
        int start = Math.floorMod(minute, cycle);
        int place = firstFrom(start);
        long before = excessBefore(place, capacity);
        if (count == starts.length) {
            starts = Arrays.copyOf(starts, 2 * count);
        }
        System.arraycopy(starts, place, starts, place + 1, count++ - place);
        starts[place] = start;
        return changeBy(excessBefore(place + 1, capacity + 1) - before);
    }

    /** Returns the change in the penalty. */
    double release(int minute) {
        int place = firstFrom(Math.floorMod(minute, cycle));
        long before = excessBefore(place + 1, capacity + 1);
        System.arraycopy(starts, place + 1, starts, place, --count - place);
        return changeBy(excessBefore(place, capacity) - before);
    }

    private double changeBy(long change) {
        excess += change;
        return weight * (double) change;
    }

    /** The clashes that begin at so many holds before a place, each counted once. */
    private long excessBefore(int place, int holds) {
        long sum = 0;
        for (int i = place - Math.min(holds, count); i < place; i++) {
            long apart = start(i + capacity) - start(i);
            sum += apart < minutes ? minutes - apart + CLASH_MINUTES : 0;
        }
        return sum;
    }

    /** The minutes from a time to the nearest at which a further hold fits: later for direction 1, earlier for -1. */
    int minutesToRoom(int minute, int direction) {
        if (count < capacity || capacity == 0) {
            return 0;
        }
        int from = Math.floorMod(minute, cycle);
        int place = firstFrom(from);
        // Seen in the direction of travel, each run of holds that fills the capacity bars a stretch of time.
        int near = direction > 0 ? place - capacity : place + capacity - 1;
        long moved = 0;
        for (; moved < cycle; near += direction) {
            long first = direction * (start(near) - from);
            long last = direction * (start(near + direction * (capacity - 1)) - from);
            if (last - minutes >= moved) {
                break;
            }
            if (last - first < minutes) {
                moved = Math.max(moved, first + minutes);
            }
        }
        return (int) Math.min(moved, cycle);
    }

    /** The minutes by which a hold must move in a direction to clear those behind it, whatever lies ahead. */
    int overlapBehind(int minute, int direction) {
        int place = firstFrom(Math.floorMod(minute, cycle));
        while (direction > 0 && start(place + 1) == start(place)) {
            place++;
        }
        return (int) Math.max(0, minutes - direction * (start(place) - start(place - direction * capacity)));
    }

    /** The starts go on, cycle after cycle, in both directions. */
    private long start(int place) {
        return place >= 0 && place < count
                ? starts[place]
                : starts[Math.floorMod(place, count)] + (long) cycle * Math.floorDiv(place, count);
    }

    private int firstFrom(int start) {
        int place = 0;
        while (place < count && starts[place] < start) {
            place++;
        }
        return place;
    }
}
