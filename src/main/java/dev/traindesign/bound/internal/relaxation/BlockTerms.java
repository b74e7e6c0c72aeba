package dev.traindesign.bound.internal.relaxation;

import dev.traindesign.bound.internal.lp.WorkMeter;
import java.util.Arrays;
import java.util.List;

/** The rows' terms turned around: for each block its own, and for each move the rows that hold its load. */
public final class BlockTerms {
    private final int[] first;
    private final int[] rows;
    private final int[] moves;
    private final int[] coefficients;
    private final int[] loadRows;

    public BlockTerms(Relaxation relaxation, List<Row> all, WorkMeter work) {
        first = new int[relaxation.network().blockCount() + 1];
        loadRows = new int[Loads.MEASURES * relaxation.moves().count()];
        Arrays.fill(loadRows, -1);
        for (Row row : all) {
            work.spend(5 + row.size());
            for (int term = 0; term < row.size(); term++) {
                if (row.subject(term) >= 0) {
                    first[row.subject(term)]++;
                }
            }
        }
        for (int block = 1; block < first.length; block++) {
            first[block] += first[block - 1];
        }
        rows = new int[first[first.length - 1]];
        moves = new int[rows.length];
        coefficients = new int[rows.length];
        for (int number = 0; number < all.size(); number++) {
            Row row = all.get(number);
            work.spend(5 + 2L * row.size());
            for (int term = 0; term < row.size(); term++) {
                int subject = row.subject(term);
                if (subject >= 0) {
                    int at = --first[subject];
                    rows[at] = number;
                    moves[at] = row.index(term);
                    coefficients[at] = row.coefficient(term);
                } else if (subject != Row.TRAINS) {
                    loadRows[Loads.MEASURES * row.index(term) + Row.measure(subject)] = number;
                }
            }
        }
    }

    /** A block's terms are numbered from this up to the next block's first. */
    public int first(int block) {
        return first[block];
    }

    public int row(int term) {
        return rows[term];
    }

    public int move(int term) {
        return moves[term];
    }

    public int coefficient(int term) {
        return coefficients[term];
    }

    /** The row that holds this load, or -1. */
    public int loadRow(int measure, int move) {
        return loadRows[Loads.MEASURES * move + measure];
    }
}
