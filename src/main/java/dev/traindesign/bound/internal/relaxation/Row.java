package dev.traindesign.bound.internal.relaxation;

import dev.traindesign.network.internal.IntList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A linear rule with integer coefficients that every plan obeys, and its current multiplier. A term counts trains, or
 * one block's use of a move, or the load of all blocks on a move. Two rows with the same terms are equal.
 */
public final class Row {
    public enum Kind {
        /** The terms sum to no more than the limit. */
        AT_MOST,
        /** The terms sum to the limit. */
        EQUAL,
        /** An equality between parts, with coefficient 1, and the whole that they make up, with coefficient -1. */
        SPLIT,
        /** The terms' distance from zero is paid at the price of crew imbalance. */
        CREW_BALANCE,
        /** The terms' distance from zero is paid at the price of train imbalance. */
        TRAIN_BALANCE
    }

    /** The subject of a term that counts trains. Blocks are subjects from 0 up, and measures of load lie below. */
    public static final int TRAINS = -1;

    /** Roughly. It only scales rows. */
    private static final int CARS_PER_TRAIN = 100;

    private final Kind kind;
    private final int limit;
    /** Turns the row into one whose unit is about a train. */
    private final double scale;
    /** FixedPoint for each unit of the scaled row. */
    public double multiplier;
    /** The multiplier that the last certificate used. */
    public double smoothed;
    /** The rounds for which the multiplier has been zero. */
    int idleRounds;

    private final int[] terms;

    private Row(Kind kind, int[] terms, int limit) {
        this.kind = kind;
        this.terms = terms;
        this.limit = limit;
        int largest = 1;
        for (int term = 0; term < size(); term++) {
            if (subject(term) == TRAINS) {
                largest = Math.max(largest, Math.abs(coefficient(term)));
            } else if (subject(term) == measure(Loads.CARS)) {
                largest = CARS_PER_TRAIN;
            }
        }
        scale = 1.0 / largest;
    }

    public Kind kind() {
        return kind;
    }

    public int limit() {
        return limit;
    }

    public double scale() {
        return scale;
    }

    public int size() {
        return terms.length / 3;
    }

    public int subject(int term) {
        return terms[3 * term];
    }

    /** The train count, or the move. */
    public int index(int term) {
        return terms[3 * term + 1];
    }

    public int coefficient(int term) {
        return terms[3 * term + 2];
    }

    /** The measure of a load term's subject, and the other way round. */
    public static int measure(int subject) {
        return -2 - subject;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Row row && kind == row.kind && limit == row.limit && Arrays.equals(terms, row.terms);
    }

    @Override
    public int hashCode() {
        int hash = limit;
        for (int term : terms) {
            hash = (hash + term) * 0x9E3779B1;
        }
        return hash;
    }

    public static final class Builder {
        private final IntList terms = new IntList();

        public Builder trains(int count, int coefficient) {
            return term(TRAINS, count, coefficient);
        }

        /** Only a miss may have a negative coefficient, so that no other move can cost less than nothing. */
        public Builder use(int block, int move, int coefficient) {
            return term(block, move, coefficient);
        }

        public Builder load(int measure, int move) {
            return term(measure(measure), move, 1);
        }

        private Builder term(int subject, int index, int coefficient) {
            if (coefficient != 0) {
                terms.add(subject);
                terms.add(index);
                terms.add(coefficient);
            }
            return this;
        }

        public Row atMost(int limit) {
            return new Row(Kind.AT_MOST, terms.toArray(), limit);
        }

        public Row zero(Kind kind) {
            return new Row(kind, terms.toArray(), 0);
        }
    }
}
