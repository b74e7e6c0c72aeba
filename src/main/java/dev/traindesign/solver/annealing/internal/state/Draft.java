package dev.traindesign.solver.annealing.internal.state;

import static dev.traindesign.solver.annealing.internal.problem.Problem.NONE;

import dev.traindesign.network.internal.IntList;
import dev.traindesign.solver.annealing.internal.problem.EarlierTrains;
import dev.traindesign.solver.annealing.internal.problem.Problem;

/**
 * The plan under search. Six primitives change it; each keeps the cost current and is written to a journal, so that a
 * rejected move is undone in the time it took. Length, weight and link limits always hold. The limits on rides, work
 * events and swaps may be exceeded, which {@link #excess} counts.
 */
public final class Draft {
    /**
     * The primitives. All are made through one virtual call, which the JIT compiler cannot inline. It would otherwise
     * compile them anew into every move, and take seconds longer to reach full speed.
     */
    enum Change {
        OPEN {
            @Override
            void make(Draft draft, int leg, int unused) {
                draft.legs.open(leg);
                draft.balances.count(draft.legs.direction(leg), 1);
                draft.trains.add(leg);
                draft.itineraries.addEmptyLeg(leg);
                draft.kept.count(leg, 1);
            }
        },
        CLOSE {
            @Override
            void make(Draft draft, int leg, int unused) {
                draft.kept.count(leg, -1);
                draft.trains.remove(leg);
                draft.itineraries.removeEmptyLeg(leg);
                draft.balances.count(draft.legs.direction(leg), -1);
                draft.legs.close(leg);
            }
        },
        CHAIN {
            @Override
            void make(Draft draft, int lastHop, int leg) {
                draft.kept.count(lastHop, -1);
                draft.kept.count(leg, -1);
                draft.itineraries.countSwapsBetween(lastHop, leg, -1);
                draft.trains.join(lastHop, leg);
                draft.kept.count(leg, 1);
            }
        },
        UNCHAIN {
            @Override
            void make(Draft draft, int lastHop, int leg) {
                draft.kept.count(leg, -1);
                draft.trains.split(lastHop);
                draft.itineraries.countSwapsBetween(lastHop, leg, 1);
                draft.kept.count(lastHop, 1);
                draft.kept.count(leg, 1);
            }
        },
        /** Its hops are the last so many on the journal, where they stay for the undo. */
        INSERT {
            @Override
            void make(Draft draft, int block, int hopCount) {
                draft.itineraries.insert(block, draft.journal, draft.journal.size() - hopCount);
            }
        },
        REMOVE {
            @Override
            void make(Draft draft, int block, int hopCount) {
                draft.itineraries.remove(block);
            }
        };

        abstract void make(Draft draft, int subject, int operand);

        boolean hasHops() {
            return this == INSERT || this == REMOVE;
        }
    }

    /** Each stands next to the one that undoes it. */
    static final Change[] CHANGES = Change.values();

    public final Problem problem;
    public final Legs legs;
    public final Balances balances;
    public final StationUse stationUse;
    public final Trains trains;
    public final Itineraries itineraries;
    public final KeptTrains kept;

    /** A stack of entries, each a block's hops if it has one, then its operand, its subject and its kind. */
    final IntList journal = new IntList();

    private final IntList closedLegs = new IntList();

    private int capacity;

    public Draft(Problem problem, EarlierTrains earlier) {
        this.problem = problem;
        legs = new Legs(problem);
        balances = new Balances(problem);
        stationUse = new StationUse(problem);
        trains = new Trains(problem, legs, stationUse);
        itineraries = new Itineraries(problem, legs, trains, stationUse);
        kept = new KeptTrains(earlier, legs, trains);
    }

    /** The plan's cost, with the change penalty. */
    public long cost() {
        return legs.cost() + balances.cost() + trains.cost() + itineraries.cost() + kept.cost();
    }

    /** Zero when the plan is feasible. */
    public int excess() {
        return trains.excess() + itineraries.excess() + stationUse.excess();
    }

    /** Opens an empty leg, as a train of its own, over arcs that have room for it. */
    public int open(int direction, IntList path) {
        int needed = legs.hopCount() + path.size();
        if (needed > capacity) {
            grow(2 * needed + problem.network.stationCount());
        }
        int leg = legs.allocate(direction, path);
        makeAndWrite(Change.OPEN, leg, 0);
        return leg;
    }

    /**
     * Opens a leg as the next of a train that is being copied from a plan, a snapshot or another draft.
     *
     * @param lastHop where the copy ends so far, or {@link Problem#NONE} for its first leg
     */
    public int append(int lastHop, int direction, IntList path, boolean pinned) {
        int leg = open(direction, path);
        if (lastHop != NONE) {
            chain(lastHop, leg);
        }
        if (pinned) {
            legs.pin(leg);
        }
        return leg;
    }

    private void grow(int hops) {
        capacity = hops;
        legs.grow(hops);
        trains.grow(hops);
        itineraries.grow(hops);
    }

    /** Closes an empty leg, unchaining it first. */
    public void close(int leg) {
        isolate(leg);
        makeAndWrite(Change.CLOSE, leg, 0);
        closedLegs.add(leg);
    }

    /** Makes the leg a train of its own. */
    public void isolate(int leg) {
        if (trains.previous(leg) != NONE) {
            unchain(trains.previous(leg));
        }
        if (trains.next(legs.lastHop(leg)) != NONE) {
            unchain(legs.lastHop(leg));
        }
    }

    /** Whether one train ends with the hop and another starts with the leg, and both may change. */
    public boolean canJoin(int lastHop, int leg) {
        return trains.next(lastHop) == NONE
                && trains.previous(leg) == NONE
                && trains.trainOf(lastHop) != leg
                && !legs.isPinned(lastHop)
                && !legs.isPinned(leg);
    }

    public void chain(int lastHop, int leg) {
        makeAndWrite(Change.CHAIN, lastHop, leg);
    }

    public void unchain(int lastHop) {
        makeAndWrite(Change.UNCHAIN, lastHop, trains.next(lastHop));
    }

    /** Puts a missed block on hops that have room for it. */
    public void insert(int block, IntList hops) {
        int hopCount = hops.size();
        for (int i = 0; i < hopCount; i++) {
            journal.add(hops.get(i));
        }
        makeAndWrite(Change.INSERT, block, hopCount);
    }

    public void remove(int block) {
        int hopCount = itineraries.hops.size(block);
        for (int i = 0; i < hopCount; i++) {
            journal.add(itineraries.hops.get(block, i));
        }
        makeAndWrite(Change.REMOVE, block, hopCount);
    }

    /** Misses every block and closes every leg, pinned or not. */
    public void clear() {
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
    public int mark() {
        return journal.size();
    }

    public void undoTo(int mark) {
        while (journal.size() > mark) {
            int kind = journal.removeLast();
            int subject = journal.removeLast();
            int operand = journal.removeLast();
            make(kind ^ 1, subject, operand);
            Change undone = CHANGES[kind];
            if (undone == Change.OPEN) {
                legs.release(subject);
            } else if (undone == Change.CLOSE) {
                closedLegs.removeLast();
            } else if (undone.hasHops()) {
                journal.shorten(operand);
            }
        }
    }

    /** Undoes back to the mark, and returns false, unless the plan is feasible and costs no more than the threshold. */
    public boolean keepIfWithin(long threshold, int mark) {
        if (cost() <= threshold && excess() == 0) {
            return true;
        }
        undoTo(mark);
        return false;
    }

    /** Forgets the journal. Only now can the numbers of closed legs be used again. */
    public void commit() {
        journal.clear();
        while (!closedLegs.isEmpty()) {
            legs.release(closedLegs.removeLast());
        }
    }

    @SuppressWarnings("EnumOrdinal") // The journal holds ints, and is never stored.
    private void makeAndWrite(Change change, int subject, int operand) {
        int kind = change.ordinal();
        make(kind, subject, operand);
        journal.add(operand);
        journal.add(subject);
        journal.add(kind);
    }

    /** By number: given a constant, the compiler would see through the call. */
    private void make(int kind, int subject, int operand) {
        CHANGES[kind].make(this, subject, operand);
    }
}
