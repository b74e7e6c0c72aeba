package dev.traindesign.solver.annealing.internal.ruin;

import static dev.traindesign.solver.annealing.internal.problem.Problem.NONE;

import dev.traindesign.network.internal.IntList;
import dev.traindesign.network.internal.IntLists;
import dev.traindesign.network.internal.IntSet;
import dev.traindesign.solver.Rng;
import dev.traindesign.solver.annealing.internal.recreate.Move;
import dev.traindesign.solver.annealing.internal.state.Draft;

/**
 * Packs the trains on a link anew, to fit a missed block in or to spare one of them. Inserting blocks one by one would
 * hardly find a packing with no room left over.
 */
final class RepackRuin implements Ruin {
    private static final int MOST_HOPS = 64;

    private final Draft draft;
    private final Move move;
    private final Rng rng;
    private final BinPacking packing;
    private final IntList bins = new IntList();
    private final IntList formerBins = new IntList();
    private final IntSet seen = new IntSet();

    RepackRuin(Draft draft, Move move, Rng rng) {
        this.draft = draft;
        this.move = move;
        this.rng = rng;
        packing = new BinPacking(draft.problem, rng);
    }

    @Override
    public void apply(int station, int hop) {
        if (!draft.legs.isPinned(hop) && repack(draft.legs.arc(hop), hop, NONE)) {
            move.close(draft.legs.legOf(hop));
        }
    }

    /** False, with nothing changed, if no packing was found. */
    boolean makeRoom(int block, int arc) {
        return repack(arc, NONE, block);
    }

    private boolean repack(int arc, int sparedHop, int newBlock) {
        IntLists over = draft.legs.over;
        bins.clear();
        for (int i = 0, first = rng.below(over.size(arc)); i < Math.min(MOST_HOPS, over.size(arc)); i++) {
            int hop = over.get(arc, (first + i) % over.size(arc));
            if (hop != sparedHop) {
                bins.add(hop);
            }
        }
        if (bins.size() < 2) {
            return false;
        }
        packing.clear(arc, bins.size());
        formerBins.clear();
        seen.clear();
        for (int bin = 0; bin < bins.size(); bin++) {
            addAboard(bins.get(bin), bin);
        }
        if (sparedHop == NONE) {
            add(newBlock, NONE);
        } else {
            addAboard(sparedHop, NONE);
        }
        if (!packing.solve()) {
            return false;
        }
        for (int item = 0; item < packing.size(); item++) {
            if (packing.bin(item) != formerBins.get(item)) {
                move.takeFor(packing.block(item), bins.get(packing.bin(item)));
            }
        }
        return true;
    }

    private void addAboard(int hop, int bin) {
        for (int i = 0; i < draft.itineraries.aboard.size(hop); i++) {
            add(draft.itineraries.aboard.get(hop, i), bin);
        }
    }

    private void add(int block, int bin) {
        if (seen.add(block)) {
            packing.add(block, bin == NONE ? rng.below(bins.size()) : bin);
            formerBins.add(bin);
        }
    }
}
