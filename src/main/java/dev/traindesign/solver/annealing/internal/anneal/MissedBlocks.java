package dev.traindesign.solver.annealing.internal.anneal;

import static dev.traindesign.solver.annealing.internal.problem.Problem.NONE;

import dev.traindesign.network.internal.IntList;
import dev.traindesign.solver.Rng;
import dev.traindesign.solver.annealing.internal.problem.Problem;
import dev.traindesign.solver.annealing.internal.problem.Sampling;
import dev.traindesign.solver.annealing.internal.state.Draft;

/** The blocks that are missed though they might pay to carry. The list is renewed now and then, not kept current. */
final class MissedBlocks {
    private final Draft draft;
    private final IntList blocks = new IntList();
    private int drawsLeft;

    MissedBlocks(Draft draft) {
        this.draft = draft;
    }

    /** One that is still missed, or {@link Problem#NONE}. */
    int draw(Rng rng) {
        if (--drawsLeft < 0) {
            renew();
        }
        int block = blocks.isEmpty() ? NONE : Sampling.pick(blocks, rng);
        return block != NONE && draft.itineraries.isMissed(block) ? block : NONE;
    }

    private void renew() {
        IntList all = draft.problem.blocks;
        blocks.clear();
        for (int i = 0; i < all.size(); i++) {
            if (draft.itineraries.isWorthCarrying(all.get(i))) {
                blocks.add(all.get(i));
            }
        }
        drawsLeft = 4 + all.size() / 64;
    }
}
