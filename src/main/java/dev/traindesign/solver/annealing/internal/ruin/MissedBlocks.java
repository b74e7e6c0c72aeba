package dev.traindesign.solver.annealing.internal.ruin;

import static dev.traindesign.solver.annealing.internal.problem.Problem.NONE;

import dev.traindesign.network.internal.IntList;
import dev.traindesign.solver.Rng;
import dev.traindesign.solver.annealing.internal.problem.Problem;
import dev.traindesign.solver.annealing.internal.problem.Sampling;
import dev.traindesign.solver.annealing.internal.recreate.Move;
import dev.traindesign.solver.annealing.internal.state.Draft;

/** The blocks that are missed though they might pay to carry. The list is renewed now and then, not kept current. */
public final class MissedBlocks {
    private static final int MOST_LOOKED_AT = 256;

    private final Draft draft;
    private final IntList way = new IntList();
    private final IntList blocks = new IntList();
    private int drawsLeft;

    public MissedBlocks(Draft draft) {
        this.draft = draft;
    }

    /** One that is still missed, or {@link Problem#NONE}. */
    public int draw(Rng rng) {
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

    /** Takes up other missed blocks that would share a link with this one: they may pay for it only together. */
    public void takeSharingWay(int block, Move move, Rng rng) {
        Problem problem = draft.problem;
        problem.drawWay(block, rng, way);
        int arc = way.isEmpty() ? NONE : Sampling.pick(way, rng);
        int looked = arc == NONE ? 0 : Math.min(blocks.size(), MOST_LOOKED_AT);
        double trainloads = 0;
        double wanted = 3 * rng.nextDouble();
        for (int i = 0, first = rng.below(blocks.size()); i < looked && trainloads < wanted; i++) {
            int other = blocks.get((first + i) % blocks.size());
            if (draft.itineraries.isMissed(other) && problem.liesOnWay(arc, other)) {
                move.take(other);
                trainloads += problem.demand.trainShare(other);
            }
        }
    }
}
