package dev.traindesign.bound;

import java.util.Arrays;

/** A sparse matrix, written column by column. */
final class Columns {
    int[] first;
    int[] rows = new int[1024];
    float[] values = new float[1024];
    private int count;
    private int size;

    Columns(int columns) {
        first = new int[columns + 1];
    }

    void add(int row, double value) {
        if (size == rows.length) {
            rows = Arrays.copyOf(rows, size + size / 2);
            values = Arrays.copyOf(values, rows.length);
        }
        rows[size] = row;
        values[size++] = (float) value;
    }

    void endColumn() {
        first[++count] = size;
    }

    int size() {
        return size;
    }

    double dot(int column, double[] byRow) {
        double sum = 0;
        for (int at = first[column], end = first[column + 1]; at < end; at++) {
            sum += values[at] * byRow[rows[at]];
        }
        return sum;
    }

    void addTo(double[] byRow, int column, double times) {
        for (int at = first[column], end = first[column + 1]; at < end; at++) {
            byRow[rows[at]] += values[at] * times;
        }
    }
}
