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

    /** Returns how many were added. */
    public int addBroken(Flows flows) {
        added = 0;
        Moves moves = relaxation.moves();
        for (int move = 0; move < moves.aboardCount(); move++) {
            for (int use = flows.first(move); use >= 0; use = flows.next(use)) {
                work.spend(20);
                if (flows.share(use) > flows.trains[move] + TUNING.tolerance()) {
                    needTrain(flows.block(use), move);
                }
            }
            for (int measure = 0; measure < Loads.TRAIN_MEASURES && flows.first(move) >= 0; measure++) {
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

    /** Adds the rows that a new trip would break as soon as it was taken, which saves a round. */
    public void anticipate(int block, Trip trip) {
        for (int move : trip.moves) {
            if (move < relaxation.moves().aboardCount() && set.trains[move] < TUNING.hardlyATrain()) {
                needTrain(block, move);
            }
        }
    }

    private void needTrain(int block, int move) {
        work.spend(100);
        add(new Row.Builder().use(block, move, 1).trains(move, -1).atMost(0));
    }

    private void limitLoad(int measure, int move, Flows flows) {
        double load = 0;
        for (int use = flows.first(move); use >= 0; use = flows.next(use)) {
            load += flows.share(use) * relaxation.loads().size(measure, flows.block(use));
        }
        int room = relaxation.room(measure, move);
        if (load > room * (flows.trains[move] + TUNING.tolerance())) {
            add(new Row.Builder().load(measure, move).trains(move, -room).atMost(0));
        }
    }

    private void add(Row row) {
        added += set.add(row) ? 1 : 0;
    }
}
