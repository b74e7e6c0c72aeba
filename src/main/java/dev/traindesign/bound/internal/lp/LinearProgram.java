package dev.traindesign.bound.internal.lp;

/**
 * Minimises price · values over values ≥ 0, with its current solution. A row's excess over its limit is charged at its
 * multiplier, whose range makes the row an inequality, an equality or a penalty. The arrays are shared, not copied.
 */
public final class LinearProgram {
    public final SparseMatrix columns;
    /** A group's columns run from this up to the next group's first, and their values sum to 1 or less. */
    public final int[] firstOfGroup;

    public final double[] price;
    public final double[] values;
    public final double[] limit;
    public final double[] multipliers;
    public final double[] leastMultiplier;
    public final double[] largestMultiplier;

    /** All zero. The groups are the last columns, and end with the last entry of {@code firstOfGroup}. */
    public LinearProgram(int rows, int[] firstOfGroup) {
        this.firstOfGroup = firstOfGroup;
        price = new double[firstOfGroup[firstOfGroup.length - 1]];
        values = new double[price.length];
        columns = new SparseMatrix(price.length);
        limit = new double[rows];
        multipliers = new double[rows];
        leastMultiplier = new double[rows];
        largestMultiplier = new double[rows];
    }

    double withinRange(int row, double multiplier) {
        double raised = multiplier < leastMultiplier[row] ? leastMultiplier[row] : multiplier;
        return raised > largestMultiplier[row] ? largestMultiplier[row] : raised;
    }
}
