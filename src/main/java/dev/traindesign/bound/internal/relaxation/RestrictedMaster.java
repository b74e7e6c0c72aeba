package dev.traindesign.bound.internal.relaxation;

import dev.traindesign.bound.internal.lp.LinearProgram;
import dev.traindesign.bound.internal.lp.WorkMeter;
import dev.traindesign.network.internal.IntList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * A working set as a linear program in scaled rows. Its columns are the train counts and then each block's trips. A
 * block's main trip is no column: it takes the share that the others leave, and they are written as their difference
 * from it, which is sparser and better conditioned.
 */
public final class RestrictedMaster {
    private final LinearProgram program;
    private final int trainColumns;
    private final Relaxation relaxation;
    private final WorkingSet set;
    private final List<Row> rows;
    private final BlockTerms terms;
    private final double[] scale;
    private final int[] lastTermOn;
    private final int[] earlierTerm;
    private final double[] column;
    private final IntList touched = new IntList();
    private double mainPrice;

    public RestrictedMaster(Relaxation relaxation, WorkingSet set, List<Row> rows, BlockTerms terms, WorkMeter work) {
        this.relaxation = relaxation;
        this.set = set;
        this.rows = rows;
        this.terms = terms;
        int blocks = relaxation.network().blockCount();
        trainColumns = relaxation.countCount();
        int[] firstOfBlock = new int[blocks + 1];
        firstOfBlock[0] = trainColumns;
        for (int block = 0; block < blocks; block++) {
            firstOfBlock[block + 1] =
                    firstOfBlock[block] + Math.max(0, set.trips(block).size() - 1);
        }
        program = new LinearProgram(rows.size(), firstOfBlock);
        System.arraycopy(set.trains, 0, program.values, 0, trainColumns);
        scale = new double[rows.size()];
        column = new double[scale.length];
        for (int number = 0; number < scale.length; number++) {
            Row row = rows.get(number);
            scale[number] = row.scale();
            program.limit[number] = row.limit() * row.scale();
            program.multipliers[number] = row.multiplier;
            program.largestMultiplier[number] = (double) relaxation.largestMultiplier(row) / row.scale();
            program.leastMultiplier[number] = row.kind() == Row.Kind.AT_MOST ? 0 : -program.largestMultiplier[number];
        }
        writeTrains(work);
        lastTermOn = new int[relaxation.moves().count()];
        Arrays.fill(lastTermOn, -1);
        earlierTerm = new int[terms.first(blocks)];
        for (int block = 0; block < blocks; block++) {
            if (!set.trips(block).isEmpty()) {
                writeTrips(block, work);
            }
        }
    }

    public LinearProgram program() {
        return program;
    }

    /** Until blocks have trips that avoid a full link, nothing else would stop its multiplier from running away. */
    public void capLimitMultipliers(double most) {
        for (int row = 0; row < scale.length; row++) {
            if (rows.get(row).limit() > 0) {
                program.largestMultiplier[row] = Math.min(most, program.largestMultiplier[row]);
            }
        }
    }

    private void writeTrains(WorkMeter work) {
        int[] last = new int[trainColumns];
        Arrays.fill(last, -1);
        IntList entries = new IntList();
        for (int number = 0; number < rows.size(); number++) {
            Row row = rows.get(number);
            work.spend(20 + 4L * row.size());
            for (int term = 0; term < row.size(); term++) {
                if (row.subject(term) == Row.TRAINS) {
                    entries.add(last[row.index(term)]);
                    last[row.index(term)] = entries.size() - 1;
                    entries.add(number);
                    entries.add(row.coefficient(term));
                }
            }
        }
        for (int count = 0; count < trainColumns; count++) {
            for (int at = last[count]; at >= 0; at = entries.get(at)) {
                program.columns.add(entries.get(at + 1), entries.get(at + 2) * scale[entries.get(at + 1)]);
            }
            program.columns.endColumn();
            program.price[count] = (double) relaxation.price(count);
        }
    }

    private void writeTrips(int block, WorkMeter work) {
        for (int term = terms.first(block); term < terms.first(block + 1); term++) {
            earlierTerm[term] = lastTermOn[terms.move(term)];
            lastTermOn[terms.move(term)] = term;
        }
        List<Trip> trips = set.trips(block);
        trips.sort(Comparator.comparingDouble(trip -> -trip.share));
        Trip main = trips.get(0);
        mainPrice += main.price;
        gather(block, main, 1);
        drain((row, value) -> program.limit[row] -= value);
        int at = program.firstOfGroup[block];
        for (Trip trip : trips.subList(1, trips.size())) {
            gather(block, trip, 1);
            gather(block, main, -1);
            work.spend(10L * (touched.size() + trip.moves.length));
            drain(program.columns::add);
            program.columns.endColumn();
            program.price[at] = trip.price - main.price;
            program.values[at++] = trip.share;
        }
        for (int term = terms.first(block); term < terms.first(block + 1); term++) {
            lastTermOn[terms.move(term)] = -1;
        }
    }

    private void gather(int block, Trip trip, int sign) {
        for (int move : trip.moves) {
            for (int term = lastTermOn[move]; term >= 0; term = earlierTerm[term]) {
                touched.add(terms.row(term));
                column[terms.row(term)] += sign * terms.coefficient(term);
            }
            for (int load = terms.firstLoad(move); load >= 0; load = terms.nextLoad(load)) {
                touched.add(terms.loadRow(load));
                column[terms.loadRow(load)] += sign * relaxation.loads().size(terms.loadMeasure(load), block);
            }
        }
    }

    private interface EntrySink {
        void accept(int row, double value);
    }

    private void drain(EntrySink sink) {
        for (int i = 0; i < touched.size(); i++) {
            int row = touched.get(i);
            if (column[row] != 0) {
                sink.accept(row, column[row] * scale[row]);
                column[row] = 0;
            }
        }
        touched.clear();
    }

    /** The cost of the current values, with each row's excess charged at its multiplier, or at its price if it has one. */
    public double cost() {
        double cost = mainPrice;
        double[] sums = new double[program.limit.length];
        for (int at = 0; at < program.values.length; at++) {
            cost += program.price[at] * program.values[at];
            program.columns.addTo(sums, at, program.values[at]);
        }
        for (int row = 0; row < sums.length; row++) {
            double excess = sums[row] - program.limit[row];
            cost += switch (rows.get(row).kind()) {
                case CREW_BALANCE, TRAIN_BALANCE -> Math.abs(excess) * program.largestMultiplier[row];
                case AT_MOST -> Math.max(0, excess) * program.multipliers[row];
                case EQUAL, SPLIT -> Math.abs(excess * program.multipliers[row]);
            };
        }
        return cost;
    }

    /** Hands the solution back. An unused trip that is dearer than the main one by the margin grows idle. */
    public void store(double margin) {
        System.arraycopy(program.values, 0, set.trains, 0, trainColumns);
        for (int row = 0; row < program.multipliers.length; row++) {
            rows.get(row).multiplier = program.multipliers[row];
        }
        for (int block = 0; block + 1 < program.firstOfGroup.length; block++) {
            List<Trip> trips = set.trips(block);
            double left = 1;
            for (int i = 1; i < trips.size(); i++) {
                int at = program.firstOfGroup[block] + i - 1;
                Trip trip = trips.get(i);
                trip.share = program.values[at];
                left -= program.values[at];
                boolean idle = program.values[at] == 0
                        && program.price[at] + program.columns.dot(at, program.multipliers) > margin;
                trip.idleRounds = idle ? trip.idleRounds + 1 : 0;
            }
            if (!trips.isEmpty()) {
                trips.get(0).share = Math.max(0, left);
                trips.get(0).idleRounds = 0;
            }
        }
    }
}
