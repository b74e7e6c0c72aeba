package dev.traindesign.bound.internal.lp;

import dev.traindesign.network.internal.IntList;
import java.util.Arrays;

/**
 * Improves a linear program's values and multipliers together, by the primal-dual hybrid gradient method with diagonal
 * step sizes, reflection and Halpern's anchoring. A step is two passes over the matrix, it starts from wherever the
 * last program ended, and it needs no factorisation, so it can be cut short at any moment.
 */
public final class PrimalDual {
    /** Keeps the step of an empty row or column finite. */
    private static final double LEAST_NORM = 0.1;

    private static final double NEGLIGIBLE = 1e-3;
    private static final int STEPS_BETWEEN_REVIEWS = 12;

    private final LinearProgram program;
    private final SparseMatrix columns;
    private final WorkMeter work;
    private final double[] columnStep;
    private final double[] rowStep;
    /** The method's own values (x) and multipliers (y), which may overshoot. The program holds those that do not. */
    private final double[] x;

    private final double[] y;
    private final double[] anchorX;
    private final double[] anchorY;
    private final double[] sums;
    private final double margin;
    private final int[] active;
    /** Places in the active columns: where those outside any group end, and then where each group's do. */
    private final IntList groupEnds = new IntList();

    private int activeCount;
    private long activeEntries;

    /** The weight is the money that a multiplier should move while a value moves by 1. A column that is too dear by the margin may be passed over for some steps. */
    public PrimalDual(LinearProgram program, double weight, double margin, WorkMeter work) {
        this.margin = margin;
        this.program = program;
        this.work = work;
        columns = program.columns;
        x = program.values.clone();
        y = program.multipliers.clone();
        anchorX = x.clone();
        anchorY = y.clone();
        sums = new double[y.length];
        active = new int[x.length];
        columnStep = new double[x.length];
        rowStep = new double[y.length];
        for (int column = 0; column < x.length; column++) {
            double sum = 0;
            for (int at = columns.first[column]; at < columns.first[column + 1]; at++) {
                sum += Math.abs(columns.values[at]);
                rowStep[columns.rows[at]] += Math.abs(columns.values[at]);
            }
            columnStep[column] = 1 / (weight * Math.max(LEAST_NORM, sum));
        }
        Arrays.setAll(rowStep, row -> weight / Math.max(LEAST_NORM, rowStep[row]));
    }

    public void run(int steps) {
        for (int step = 0; step < steps; step++) {
            if (step % STEPS_BETWEEN_REVIEWS == 0) {
                review();
            }
            work.spend(activeEntries + 3L * (activeCount + y.length));
            double pull = 1.0 / (step + 2);
            stepValues(pull);
            stepMultipliers(pull);
        }
    }

    /** Most columns are unused and clearly too dear. They sit out until the next review. */
    private void review() {
        work.spend(columns.size() + 3L * x.length);
        activeCount = 0;
        activeEntries = 0;
        groupEnds.clear();
        review(0, program.firstOfGroup[0]);
        groupEnds.add(activeCount);
        for (int group = 0; group + 1 < program.firstOfGroup.length; group++) {
            int before = activeCount;
            review(program.firstOfGroup[group], program.firstOfGroup[group + 1]);
            if (activeCount > before) {
                groupEnds.add(activeCount);
            }
        }
    }

    private void review(int from, int to) {
        for (int column = from; column < to; column++) {
            boolean unused = program.values[column] == 0 && anchorX[column] == 0 && Math.abs(x[column]) < NEGLIGIBLE;
            if (unused && program.price[column] + columns.dot(column, program.multipliers) > margin) {
                x[column] = 0;
            } else {
                active[activeCount++] = column;
                activeEntries += columns.first[column + 1] - columns.first[column];
            }
        }
    }

    private void stepValues(double pull) {
        double[] next = program.values;
        for (int i = 0; i < activeCount; i++) {
            int column = active[i];
            double value = x[column] - columnStep[column] * (program.price[column] + columns.dot(column, y));
            next[column] = value > 0 ? value : 0;
        }
        for (int group = 1; group < groupEnds.size(); group++) {
            keepWithinOne(next, groupEnds.get(group - 1), groupEnds.get(group));
        }
        for (int i = 0; i < activeCount; i++) {
            int column = active[i];
            double reflected = 2 * next[column] - x[column];
            if (reflected != 0) {
                columns.addTo(sums, column, reflected);
            }
            x[column] = reflected + pull * (anchorX[column] - reflected);
        }
    }

    /** Michelot's projection of a range of the active columns, in the metric of the step sizes. */
    private void keepWithinOne(double[] values, int from, int to) {
        for (boolean again = true; again; ) {
            double sum = 0;
            for (int i = from; i < to; i++) {
                sum += values[active[i]];
            }
            if (sum <= 1) {
                return;
            }
            double steps = 0;
            for (int i = from; i < to; i++) {
                steps += values[active[i]] > 0 ? columnStep[active[i]] : 0;
            }
            again = false;
            for (int i = from; i < to; i++) {
                int column = active[i];
                if (values[column] > 0) {
                    double lowered = values[column] - (sum - 1) / steps * columnStep[column];
                    again |= lowered < 0;
                    values[column] = lowered > 0 ? lowered : 0;
                }
            }
        }
    }

    private void stepMultipliers(double pull) {
        double[] next = program.multipliers;
        for (int row = 0; row < y.length; row++) {
            double value = program.withinRange(row, y[row] + rowStep[row] * (sums[row] - program.limit[row]));
            sums[row] = 0;
            next[row] = value;
            double reflected = 2 * value - y[row];
            y[row] = reflected + pull * (anchorY[row] - reflected);
        }
    }

    /** How readily each multiplier moves. The array is shared. */
    public double[] rowSteps() {
        return rowStep;
    }

    /** How far the multipliers moved against the values, as a multiple of the weight. */
    public double imbalance() {
        double values = 0;
        for (int column = 0; column < x.length; column++) {
            double moved = program.values[column] - anchorX[column];
            values += moved * moved / columnStep[column];
        }
        double multipliers = 0;
        for (int row = 0; row < y.length; row++) {
            double moved = program.multipliers[row] - anchorY[row];
            multipliers += moved * moved / rowStep[row];
        }
        return values > 0 && multipliers > 0 ? Math.sqrt(multipliers / values) : 1;
    }
}
