package dev.traindesign.solver.annealing;

/**
 * The plan under search. Six primitives change it; each keeps the cost current and is written to a journal, so that a
 * rejected move is undone in the time it took. Length, weight and link limits always hold. The limits on rides, work
 * events and swaps may be exceeded, which {@link #excess} counts.
 */
final class Draft {
    private static final int OPENED = 0;
    private static final int CLOSED = 1;
    private static final int LINKED = 2;
    private static final int UNLINKED = 3;
    private static final int INSERTED = 4;
    private static final int REMOVED = 5;

    final Problem problem;
    final Legs legs;
    final Balances balances;
    final Trains trains;
    final Itineraries itineraries;
    final KeptTrains kept;

    /** A stack of entries, each its operands, then its subject, then its kind. */
    private final IntList journal = new IntList();

    private final IntList closedLegs = new IntList();
    private final IntList restored = new IntList();
    private int capacity;

    Draft(Problem problem, EarlierTrains earlier) {
        this.problem = problem;
        legs = new Legs(problem);
        balances = new Balances(problem);
        trains = new Trains(problem);
        itineraries = new Itineraries(problem, legs, trains);
        kept = new KeptTrains(earlier, legs, trains);
    }

    /** The plan's cost, with the change penalty. */
    long cost() {
        return legs.cost() + balances.cost() + trains.cost() + itineraries.cost() + kept.cost();
    }

    /** Zero when the plan is feasible. */
    int excess() {
        return trains.excess() + itineraries.excess();
    }

    /** Opens an empty leg, as a train of its own, over arcs that have room for it. */
    int open(int direction, IntList path) {
        if (legs.hopCount() + path.size() > capacity) {
            capacity = 2 * (legs.hopCount() + path.size());
            legs.grow(capacity);
            trains.grow(capacity);
            itineraries.grow(capacity);
        }
        int leg = legs.allocate(direction, path);
        applyOpen(leg);
        write(leg, OPENED);
        return leg;
    }

    /** Closes an empty leg, unlinking it first. */
    void close(int leg) {
        if (trains.previous(leg) != Trains.NONE) {
            unlink(trains.previous(leg));
        }
        if (trains.next(legs.lastHop(leg)) != Trains.NONE) {
            unlink(legs.lastHop(leg));
        }
        applyClose(leg);
        closedLegs.add(leg);
        write(leg, CLOSED);
    }

    /** Whether one train ends with the hop and another starts with the leg, and both may change. */
    boolean canLink(int lastHop, int leg) {
        return trains.next(lastHop) == Trains.NONE
                && trains.previous(leg) == Trains.NONE
                && trains.trainOf(lastHop) != leg
                && !legs.isPinned(lastHop)
                && !legs.isPinned(leg);
    }

    void link(int lastHop, int leg) {
        applyLink(lastHop, leg);
        write(lastHop, LINKED);
    }

    void unlink(int lastHop) {
        journal.add(trains.next(lastHop));
        applyUnlink(lastHop);
        write(lastHop, UNLINKED);
    }

    /** Puts a missed block on hops that have room for it. */
    void insert(int block, IntList hops) {
        itineraries.insert(block, hops);
        write(block, INSERTED);
    }

    void remove(int block) {
        int hopCount = itineraries.hops.size(block);
        for (int i = hopCount - 1; i >= 0; i--) {
            journal.add(itineraries.hops.get(block, i));
        }
        journal.add(hopCount);
        itineraries.remove(block);
        write(block, REMOVED);
    }

    /** Misses every block and closes every leg, pinned or not. */
    void clear() {
        for (int block = 0; block < problem.demand.count(); block++) {
            if (!itineraries.isMissed(block)) {
                itineraries.remove(block);
            }
        }
        for (int leg = 0; leg < legs.hopCount(); leg++) {
            if (legs.isOpen(leg)) {
                close(leg);
            }
        }
        commit();
    }

    /** A point to undo back to, valid until the next commit. */
    int mark() {
        return journal.size();
    }

    void undoTo(int mark) {
        while (journal.size() > mark) {
            int kind = journal.removeLast();
            int subject = journal.removeLast();
            switch (kind) {
                case OPENED -> {
                    applyClose(subject);
                    legs.release(subject);
                }
                case CLOSED -> applyOpen(closedLegs.removeLast());
                case LINKED -> applyUnlink(subject);
                case UNLINKED -> applyLink(subject, journal.removeLast());
                case INSERTED -> itineraries.remove(subject);
                default -> restore(subject);
            }
        }
    }

    /** Forgets the journal. Only now can the numbers of closed legs be used again. */
    void commit() {
        journal.clear();
        while (!closedLegs.isEmpty()) {
            legs.release(closedLegs.removeLast());
        }
    }

    private void write(int subject, int kind) {
        journal.add(subject);
        journal.add(kind);
    }

    private void restore(int block) {
        restored.clear();
        for (int i = journal.removeLast(); i > 0; i--) {
            restored.add(journal.removeLast());
        }
        itineraries.insert(block, restored);
    }

    private void applyOpen(int leg) {
        legs.open(leg);
        balances.count(legs.direction(leg), 1);
        trains.add(leg, legs.lastHop(leg));
        itineraries.addEmptyLeg(leg);
        kept.count(leg, 1);
    }

    private void applyClose(int leg) {
        kept.count(leg, -1);
        trains.remove();
        balances.count(legs.direction(leg), -1);
        legs.close(leg);
    }

    private void applyLink(int lastHop, int leg) {
        kept.count(lastHop, -1);
        kept.count(leg, -1);
        itineraries.countSwapsBetween(lastHop, leg, -1);
        trains.join(lastHop, leg);
        kept.count(leg, 1);
    }

    private void applyUnlink(int lastHop) {
        int leg = trains.next(lastHop);
        kept.count(leg, -1);
        trains.split(lastHop);
        itineraries.countSwapsBetween(lastHop, leg, 1);
        kept.count(lastHop, 1);
        kept.count(leg, 1);
    }
}
