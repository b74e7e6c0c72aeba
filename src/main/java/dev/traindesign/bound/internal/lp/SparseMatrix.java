package dev.traindesign.bound.internal.lp;

import java.util.Arrays;

/** A sparse matrix, written column by column. */
public final class SparseMatrix {
    public int[] first;
    public int[] rows = new int[1024];
    public float[] values = new float[1024];
    private int count;
    private int size;

    public SparseMatrix(int columns) {
        first = new int[columns + 1];
    }

    public void add(int row, double value) {
        if (size == rows.length) {
            rows = Arrays.copyOf(rows, size + size / 2);
            values = Arrays.copyOf(values, rows.length);
        }
        rows[size] = row;
        values[size++] = (float) value;
    }

    public void endColumn() {
        first[++count] = size;
    }

    public int size() {
        return size;
    }

    public double dot(int column, double[] byRow) {
        double sum = 0;
        for (int at = first[column], end = first[column + 1]; at < end; at++) {
            sum += values[at] * byRow[rows[at]];
        }
        return sum;
    }

    public void addTo(double[] byRow, int column, double times) {
        for (int at = first[column], end = first[column + 1]; at < end; at++) {
            byRow[rows[at]] += values[at] * times;
        }
    }
}
