package dev.traindesign.bound.internal.certificate;

import dev.traindesign.bound.internal.relaxation.BlockTerms;
import dev.traindesign.bound.internal.relaxation.Loads;
import dev.traindesign.bound.internal.relaxation.Relaxation;
import dev.traindesign.network.internal.IntList;

/** What the multipliers charge one block for each move. */
final class ReducedCosts {
    private final Loads loads;
    private final BlockTerms terms;
    private final long[] multipliers;
    private final long[] own;
    /** What every block pays for a move, whatever its size. */
    private final long[] perBlock;
    /** A move's other priced loads are listed from this up to the next move's first. */
    private final int[] firstPriced;

    private final IntList priced = new IntList();
    private int block = -1;

    ReducedCosts(Relaxation relaxation, BlockTerms terms, long[] multipliers) {
        loads = relaxation.loads();
        this.terms = terms;
        this.multipliers = multipliers;
        own = new long[relaxation.moves().count()];
        perBlock = new long[own.length];
        firstPriced = new int[own.length + 1];
        for (int move = 0; move < own.length; move++) {
            for (int load = terms.firstLoad(move); load >= 0; load = terms.nextLoad(load)) {
                long multiplier = multipliers[terms.loadRow(load)];
                if (terms.loadMeasure(load) == Loads.BLOCKS) {
                    perBlock[move] = Math.min(perBlock[move] + multiplier, FixedPoint.CEILING);
                } else if (multiplier > 0) {
                    priced.add(load);
                }
            }
            firstPriced[move + 1] = priced.size();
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
    }

    /** No block pays less for a move other than the miss. */
    long least(int move) {
        return perBlock[move];
    }

    /** No more than the true cost, nor than twice the ceiling. Only a miss can have a negative one. */
    long of(int move) {
        long cost = Math.addExact(own[move], perBlock[move]);
        for (int at = firstPriced[move]; at < firstPriced[move + 1]; at++) {
            int load = priced.get(at);
            int size = loads.size(terms.loadMeasure(load), block);
            cost = Math.addExact(cost, Math.multiplyExact(multipliers[terms.loadRow(load)], size));
        }
        return Math.min(cost, 2 * FixedPoint.CEILING);
    }
}
