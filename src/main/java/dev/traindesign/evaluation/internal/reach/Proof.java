package dev.traindesign.evaluation.internal.reach;

import dev.traindesign.model.Block;
import dev.traindesign.model.MissedReason;
import java.util.Optional;

/**
 * Why there is no way for a block.
 *
 * @param cause a clause, such as "no links lead from A to B"
 */
public record Proof(MissedReason.Code code, String cause) {
    static Optional<Proof> of(MissedReason.Code code, String cause) {
        return Optional.of(new Proof(code, cause));
    }

    static String journey(Block block) {
        return "from " + block.origin() + " to " + block.destination();
    }
}
