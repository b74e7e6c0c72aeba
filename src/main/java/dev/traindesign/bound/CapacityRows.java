package dev.traindesign.bound;

/** Adds the rows of the relaxation that are too many to write out, as the solution breaks them. */
final class CapacityRows {
    private static final double TOLERANCE = 1e-3;
    private static final double HARDLY_A_TRAIN = 0.1;

    private final Relaxation relaxation;
    private final WorkingSet set;
    private final Effort effort;
    private int added;

    CapacityRows(Relaxation relaxation, WorkingSet set, Effort effort) {
        this.relaxation = relaxation;
        this.set = set;
        this.effort = effort;
    }

    /** Returns how many were added. */
    int addBroken(Flows flows) {
        added = 0;
        Moves moves = relaxation.moves;
        for (int move = 0; move < moves.aboardCount(); move++) {
            for (int use = flows.first(move); use >= 0; use = flows.next(use)) {
                effort.spend(20);
                if (flows.share(use) > flows.trains[move] + TOLERANCE) {
                    needTrain(flows.block(use), move);
                }
            }
            for (int measure = 0; measure < Loads.MEASURES && flows.first(move) >= 0; measure++) {
                limitLoad(measure, move, flows);
            }
        }
        long rides = relaxation.limits().swapsPerBlock() + 1L;
        for (int use = flows.first(moves.ride()); use >= 0; use = flows.next(use)) {
            int block = flows.block(use);
            if (flows.share(use) > (double) rides * (1 - flows.missed[block]) + TOLERANCE) {
                add(new Row.Builder()
                        .use(block, moves.ride(), 1)
                        .use(block, moves.miss(), (int) rides)
                        .atMost((int) rides));
            }
        }
        return added;
    }

    /** Adds the rows that a new trip would break as soon as it was taken, which saves a round. */
    void anticipate(int block, Trip trip) {
        for (int move : trip.moves) {
            if (move < relaxation.moves.aboardCount() && set.trains[move] < HARDLY_A_TRAIN) {
                needTrain(block, move);
            }
        }
    }

    private void needTrain(int block, int move) {
        effort.spend(100);
        add(new Row.Builder().use(block, move, 1).trains(move, -1).atMost(0));
    }

    private void limitLoad(int measure, int move, Flows flows) {
        double load = 0;
        for (int use = flows.first(move); use >= 0; use = flows.next(use)) {
            load += flows.share(use) * relaxation.loads.size(measure, flows.block(use));
        }
        int room = relaxation.room(measure, move);
        if (load > room * (flows.trains[move] + TOLERANCE)) {
            add(new Row.Builder().load(measure, move).trains(move, -room).atMost(0));
        }
    }

    private void add(Row row) {
        added += set.add(row) ? 1 : 0;
    }
}
