package dev.traindesign.bound;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * A working set as a linear program in scaled rows. Its columns are the train counts and then each block's trips. A
 * block's main trip is no column: it takes the share that the others leave, and they are written as their difference
 * from it, which is sparser and better conditioned.
 */
final class LinearProgram {
    final int trainColumns;
    final Columns columns;
    /** A block's columns run from this up to the next block's first, and their values sum to 1 or less. */
    final int[] firstOfBlock;

    final double[] price;
    final double[] values;
    final double[] limit;
    final double[] multipliers;
    final double[] leastMultiplier;
    final double[] largestMultiplier;

    private final Relaxation relaxation;
    private final WorkingSet set;
    private final List<Row> rows;
    private final BlockTerms terms;
    private final double[] scale;
    private final int[] lastTermOn;
    private final int[] earlierTerm;
    private final double[] column;
    private final Ints touched = new Ints();
    private double mainPrice;

    LinearProgram(Relaxation relaxation, WorkingSet set, List<Row> rows, BlockTerms terms, Effort effort) {
        this.relaxation = relaxation;
        this.set = set;
        this.rows = rows;
        this.terms = terms;
        int blocks = relaxation.network.blockCount();
        trainColumns = relaxation.countCount();
        firstOfBlock = new int[blocks + 1];
        firstOfBlock[0] = trainColumns;
        for (int block = 0; block < blocks; block++) {
            firstOfBlock[block + 1] =
                    firstOfBlock[block] + Math.max(0, set.trips(block).size() - 1);
        }
        columns = new Columns(firstOfBlock[blocks]);
        price = new double[firstOfBlock[blocks]];
        values = Arrays.copyOf(set.trains, price.length);
        scale = new double[rows.size()];
        limit = new double[scale.length];
        multipliers = new double[scale.length];
        leastMultiplier = new double[scale.length];
        largestMultiplier = new double[scale.length];
        column = new double[scale.length];
        for (int number = 0; number < scale.length; number++) {
            Row row = rows.get(number);
            scale[number] = row.scale;
            limit[number] = row.limit * row.scale;
            multipliers[number] = row.multiplier;
            largestMultiplier[number] = (double) relaxation.largestMultiplier(row) / row.scale;
            leastMultiplier[number] = row.kind == Row.Kind.AT_MOST ? 0 : -largestMultiplier[number];
        }
        writeTrains(effort);
        lastTermOn = new int[relaxation.moves.count()];
        Arrays.fill(lastTermOn, -1);
        earlierTerm = new int[terms.first(blocks)];
        for (int block = 0; block < blocks; block++) {
            if (!set.trips(block).isEmpty()) {
                writeTrips(block, effort);
            }
        }
    }

    private void writeTrains(Effort effort) {
        int[] last = new int[trainColumns];
        Arrays.fill(last, -1);
        Ints entries = new Ints();
        for (int number = 0; number < rows.size(); number++) {
            Row row = rows.get(number);
            effort.spend(20 + 4L * row.size());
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
                columns.add(entries.get(at + 1), entries.get(at + 2) * scale[entries.get(at + 1)]);
            }
            columns.endColumn();
            price[count] = (double) relaxation.price(count);
        }
    }

    private void writeTrips(int block, Effort effort) {
        for (int term = terms.first(block); term < terms.first(block + 1); term++) {
            earlierTerm[term] = lastTermOn[terms.move(term)];
            lastTermOn[terms.move(term)] = term;
        }
        List<Trip> trips = set.trips(block);
        trips.sort(Comparator.comparingDouble(trip -> -trip.share));
        Trip main = trips.get(0);
        mainPrice += main.price;
        gather(block, main, 1);
        drain((row, value) -> limit[row] -= value);
        int at = firstOfBlock[block];
        for (Trip trip : trips.subList(1, trips.size())) {
            gather(block, trip, 1);
            gather(block, main, -1);
            effort.spend(10L * (touched.size() + trip.moves.length));
            drain(columns::add);
            columns.endColumn();
            price[at] = trip.price - main.price;
            values[at++] = trip.share;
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
            for (int measure = 0; measure < Loads.MEASURES; measure++) {
                int row = terms.loadRow(measure, move);
                if (row >= 0) {
                    touched.add(row);
                    column[row] += sign * relaxation.loads.size(measure, block);
                }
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
    double cost() {
        double cost = mainPrice;
        double[] sums = new double[limit.length];
        for (int at = 0; at < values.length; at++) {
            cost += price[at] * values[at];
            columns.addTo(sums, at, values[at]);
        }
        for (int row = 0; row < sums.length; row++) {
            double excess = sums[row] - limit[row];
            cost += switch (rows.get(row).kind) {
                case CREW_BALANCE, TRAIN_BALANCE -> Math.abs(excess) * largestMultiplier[row];
                case AT_MOST -> Math.max(0, excess) * multipliers[row];
                case EQUAL, SPLIT -> Math.abs(excess * multipliers[row]);
            };
        }
        return cost;
    }

    /** Hands the solution back. An unused trip that is dearer than the main one by the margin grows idle. */
    void store(double margin) {
        System.arraycopy(values, 0, set.trains, 0, trainColumns);
        for (int row = 0; row < multipliers.length; row++) {
            rows.get(row).multiplier = multipliers[row];
        }
        for (int block = 0; block + 1 < firstOfBlock.length; block++) {
            List<Trip> trips = set.trips(block);
            double left = 1;
            for (int i = 1; i < trips.size(); i++) {
                int at = firstOfBlock[block] + i - 1;
                Trip trip = trips.get(i);
                trip.share = values[at];
                left -= values[at];
                boolean idle = values[at] == 0 && price[at] + columns.dot(at, multipliers) > margin;
                trip.idleRounds = idle ? trip.idleRounds + 1 : 0;
            }
            if (!trips.isEmpty()) {
                trips.get(0).share = Math.max(0, left);
                trips.get(0).idleRounds = 0;
            }
        }
    }
}
