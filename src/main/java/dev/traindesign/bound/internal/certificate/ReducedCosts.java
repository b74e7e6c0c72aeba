package dev.traindesign.bound.internal.certificate;

import dev.traindesign.bound.internal.relaxation.BlockTerms;
import dev.traindesign.bound.internal.relaxation.Loads;
import dev.traindesign.bound.internal.relaxation.Relaxation;
import java.util.Arrays;

/** What the multipliers charge one block for each move. */
final class ReducedCosts {
    private final Loads loads;
    private final BlockTerms terms;
    private final long[] multipliers;
    private final long[] own;
    private final long[] perUnit;
    private final int[] size = new int[Loads.MEASURES];
    private int block = -1;

    ReducedCosts(Relaxation relaxation, BlockTerms terms, long[] multipliers) {
        loads = relaxation.loads();
        this.terms = terms;
        this.multipliers = multipliers;
        own = new long[relaxation.moves().count()];
        perUnit = new long[Loads.MEASURES * own.length];
        for (int i = 0; i < perUnit.length; i++) {
            int row = terms.loadRow(i % Loads.MEASURES, i / Loads.MEASURES);
            perUnit[i] = row < 0 ? 0 : multipliers[row];
        }
    }

    void select(int next) {
        if (block >= 0) {
            for (int term = terms.first(block); term < terms.first(block + 1); term++) {
                own[terms.move(term)] = 0;
            }
        }
        block = next;
        for (int term = terms.first(block); term < terms.first(block + 1); term++) {
            long cost = Math.multiplyExact(multipliers[terms.row(term)], terms.coefficient(term));
            own[terms.move(term)] = Math.addExact(own[terms.move(term)], cost);
        }
        Arrays.setAll(size, measure -> loads.size(measure, block));
    }

    /** No more than the true cost, nor than twice the ceiling. Only a miss can have a negative one. */
    long of(int move) {
        long cost = own[move];
        for (int measure = 0; measure < Loads.MEASURES; measure++) {
            cost = Math.addExact(cost, Math.multiplyExact(perUnit[Loads.MEASURES * move + measure], size[measure]));
        }
        return Math.min(cost, 2 * FixedPoint.CEILING);
    }
}
