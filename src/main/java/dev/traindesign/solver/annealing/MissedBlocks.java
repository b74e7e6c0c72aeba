package dev.traindesign.solver.annealing;

import dev.traindesign.solver.Rng;

/** The blocks that are missed though they might pay to carry. The list is renewed now and then, not kept current. */
final class MissedBlocks {
    private final Draft draft;
    private final IntList blocks = new IntList();
    private int drawsLeft;

    MissedBlocks(Draft draft) {
        this.draft = draft;
    }

    /** One that is still missed, or {@link Trains#NONE}. */
    int draw(Rng rng) {
        if (--drawsLeft < 0) {
            renew();
        }
        int block = blocks.isEmpty() ? Trains.NONE : blocks.pick(rng);
        return block != Trains.NONE && draft.itineraries.isMissed(block) ? block : Trains.NONE;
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
