package dev.traindesign.evaluation;

import dev.traindesign.evaluation.internal.reach.Proof;
import dev.traindesign.evaluation.internal.reach.Proofs;
import dev.traindesign.evaluation.internal.reach.RoomLeft;
import dev.traindesign.model.Block;
import dev.traindesign.model.Instance;
import dev.traindesign.model.MissedReason;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds blocks that no plan can carry. Each reason is a proof; a block that has none may still be undeliverable. */
public final class UndeliverableBlocks {
    private UndeliverableBlocks() {}

    /** The reasons by block id, in the instance's order. */
    public static Map<String, MissedReason> of(Instance instance) {
        return within(instance, Long.MAX_VALUE).orElseThrow();
    }

    /** What every plan pays for these blocks, given by id, if none can carry them. */
    public static BigDecimal cost(Instance instance, Set<String> blocks) {
        return instance.blocks().stream()
                .filter(block -> blocks.contains(block.id()))
                .map(block -> instance.missedCarCost(block).multiply(BigDecimal.valueOf(block.cars())))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** As {@link #of}, or nothing if tracing the crew segments' paths takes more than so many looks at a link. */
    public static Optional<Map<String, MissedReason>> within(Instance instance, long mostSteps) {
        return Proofs.within(instance, new RoomLeft(instance), mostSteps).map(proofs -> {
            Map<String, MissedReason> reasons = new LinkedHashMap<>();
            for (Block block : instance.blocks()) {
                Proof proof = proofs.get(block.id());
                if (proof != null) {
                    reasons.put(
                            block.id(),
                            new MissedReason(proof.code(), "No plan can carry it, because " + proof.cause() + "."));
                }
            }
            return Collections.unmodifiableMap(reasons);
        });
    }
}
