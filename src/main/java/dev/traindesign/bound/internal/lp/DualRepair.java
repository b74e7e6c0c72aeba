package dev.traindesign.bound.internal.lp;

/**
 * Moves multipliers a little, so that no column outside the groups has a negative reduced price. Such a column has no
 * useful upper limit, so a small error in its price would cost a bound far more than the repair does. The method is
 * successive over-relaxed projection, onto one column's half-space at a time.
 */
public final class DualRepair {
    private static final double OVER_RELAXATION = 1.8;

    private DualRepair() {}

    /** Changes the multipliers in place. A row moves in proportion to its mobility. */
    public static void apply(
            LinearProgram program,
            double[] multipliers,
            double[] mobility,
            double tolerance,
            int sweeps,
            WorkMeter work) {
        SparseMatrix columns = program.columns;
        int count = program.firstOfGroup[0];
        boolean repaired = false;
        for (int sweep = 0; sweep < sweeps && !repaired; sweep++) {
            work.spend(columns.first[count] + 3L * count);
            repaired = true;
            for (int column = 0; column < count; column++) {
                double shortfall = -program.price[column] - columns.dot(column, multipliers);
                if (shortfall > tolerance) {
                    repaired = false;
                    project(program, column, OVER_RELAXATION * shortfall, multipliers, mobility);
                }
            }
        }
    }

    private static void project(LinearProgram program, int column, double rise, double[] y, double[] mobility) {
        SparseMatrix columns = program.columns;
        double norm = 0;
        for (int at = columns.first[column]; at < columns.first[column + 1]; at++) {
            double value = columns.values[at];
            norm += mayMove(program, columns.rows[at], value, y) ? value * value * mobility[columns.rows[at]] : 0;
        }
        for (int at = columns.first[column]; at < columns.first[column + 1] && norm > 0; at++) {
            int row = columns.rows[at];
            if (mayMove(program, row, columns.values[at], y)) {
                y[row] = program.withinRange(row, y[row] + rise / norm * mobility[row] * columns.values[at]);
            }
        }
    }

    /** An inequality without a multiplier has room to spare, so giving it one would be dear. */
    private static boolean mayMove(LinearProgram program, int row, double direction, double[] y) {
        boolean slack = y[row] == 0 && program.leastMultiplier[row] == 0;
        return direction > 0
                ? !slack && y[row] < program.largestMultiplier[row]
                : y[row] > program.leastMultiplier[row];
    }
}
