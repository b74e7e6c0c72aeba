package dev.traindesign.bound.internal.cuts;

import dev.traindesign.bound.internal.lp.WorkMeter;
import dev.traindesign.bound.internal.relaxation.Flows;
import dev.traindesign.bound.internal.relaxation.Loads;
import dev.traindesign.bound.internal.relaxation.Moves;
import dev.traindesign.bound.internal.relaxation.Relaxation;
import dev.traindesign.bound.internal.relaxation.Row;
import dev.traindesign.bound.internal.relaxation.Trip;
import dev.traindesign.bound.internal.relaxation.WorkingSet;

/** Adds the rows of the relaxation that are too many to write out, as the solution breaks them. */
public final class CapacityRows {
    private static final CutTuning TUNING = CutTuning.DEFAULT;

    private final Relaxation relaxation;
    private final WorkingSet set;
    private final WorkMeter work;
    private int added;

    public CapacityRows(Relaxation relaxation, WorkingSet set, WorkMeter work) {
        this.relaxation = relaxation;
        this.set = set;
        this.work = work;
    }

    /** Starts where the quick bound is: blocks pay their shares of full trains, and just enough trains carry them. */
    public void seed(Flows flows) {
        Moves moves = relaxation.moves();
        for (int move = 0; move < moves.aboardCount(); move++) {
            if (moves.isRun(move) && relaxation.crews().isCrewed(moves.firstArc(move))) {
                Row row = relaxation.capacityRow(Loads.BLOCKS, move);
                row.multiplier = (double) relaxation.prices().trainTravel(moves.firstArc(move));
                row.smoothed = row.multiplier;
                add(row);
            }
            for (int measure = 0; measure <= Loads.TONS; measure++) {
                limitLoad(measure, move, flows);
            }
            for (int measure = 0; measure <= Loads.TONS; measure++) {
                double needed = flows.load(measure, move) / Math.max(1, relaxation.room(measure, move));
                set.trains[move] = Math.max(set.trains[move], needed);
            }
        }
    }

    /** The rows for loads and for swaps. Returns how many were added. */
    public int addBroken(Flows flows) {
        added = 0;
        Moves moves = relaxation.moves();
        for (int move = 0; move < moves.aboardCount(); move++) {
            for (int measure = 0; measure <= Loads.TONS && flows.first(move) >= 0; measure++) {
                limitLoad(measure, move, flows);
            }
        }
        for (int use = flows.first(moves.ride()); use >= 0; use = flows.next(use)) {
            int block = flows.block(use);
            long rides = relaxation.network().maxSwaps(block) + 1L;
            if (flows.share(use) > (double) rides * (1 - flows.missed[block]) + TUNING.tolerance()) {
                add(new Row.Builder()
                        .use(block, moves.ride(), 1)
                        .use(block, moves.miss(), (int) rides)
                        .atMost((int) rides));
            }
        }
        return added;
    }

    /** The rows by which a block needs a whole train. Those for a run follow from the moves that lead to it. */
    public int addBrokenForBlocks(Flows flows) {
        added = 0;
        Moves moves = relaxation.moves();
        for (int move = 0; move < moves.aboardCount(); move++) {
            for (int use = flows.first(move); use >= 0; use = flows.next(use)) {
                work.spend(20);
                if (!moves.isRun(move) && flows.share(use) > flows.trains[move] + TUNING.tolerance()) {
                    needTrain(flows.block(use), move);
                }
            }
        }
        return added;
    }

    /** Adds the rows that a new trip would break as soon as it was taken, which saves a round. */
    public void anticipate(Trip trip) {
        for (int move : trip.moves) {
            if (move < relaxation.moves().aboardCount() && set.trains[move] < TUNING.hardlyATrain()) {
                work.spend(100);
                add(relaxation.capacityRow(Loads.BLOCKS, move));
            }
        }
    }

    private void needTrain(int block, int move) {
        work.spend(100);
        add(new Row.Builder().use(block, move, 1).trains(move, -1).atMost(0));
    }

    private void limitLoad(int measure, int move, Flows flows) {
        work.spend(100);
        if (flows.load(measure, move) > relaxation.room(measure, move) * (flows.trains[move] + TUNING.tolerance())) {
            add(relaxation.capacityRow(measure, move));
        }
    }

    private void add(Row row) {
        added += set.add(row) ? 1 : 0;
    }
}
