package dev.traindesign.bound.internal.relaxation;

import dev.traindesign.bound.internal.lp.WorkMeter;
import dev.traindesign.network.internal.IntList;
import java.util.Arrays;
import java.util.List;

/** The rows' terms turned around: for each block its own, and for each move the rows that hold its load. */
public final class BlockTerms {
    private final int[] first;
    private final int[] rows;
    private final int[] moves;
    private final int[] coefficients;
    private final int[] lastLoadOn;
    /** For each load: the one before it on its move, its row and its measure. */
    private final IntList loads = new IntList();

    public BlockTerms(Relaxation relaxation, List<Row> all, WorkMeter work) {
        first = new int[relaxation.network().blockCount() + 1];
        lastLoadOn = new int[relaxation.moves().count()];
        Arrays.fill(lastLoadOn, -1);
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
                    loads.add(lastLoadOn[row.index(term)]);
                    lastLoadOn[row.index(term)] = loads.size() - 1;
                    loads.add(number);
                    loads.add(Row.measure(subject));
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

    /** The first of the move's loads that rows hold, or -1. */
    public int firstLoad(int move) {
        return lastLoadOn[move];
    }

    /** The next of the same move, or -1. */
    public int nextLoad(int load) {
        return loads.get(load);
    }

    public int loadRow(int load) {
        return loads.get(load + 1);
    }

    public int loadMeasure(int load) {
        return loads.get(load + 2);
    }
}
