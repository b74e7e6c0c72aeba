package dev.traindesign.model.internal;

import dev.traindesign.model.Cost;
import dev.traindesign.model.Decimals;
import dev.traindesign.model.MissedReason;
import dev.traindesign.model.Solution;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;

/** Restores what early releases did not store. A new solution takes this figure from the evaluator alone. */
public final class EarlySolutions {

    private EarlySolutions() {}

    /** The undeliverable cars' part of all missed cars. With own rules that is no proof, and zero is. */
    public static BigDecimal undeliverableCost(Cost cost, List<Solution.BlockDetail> blocks, List<String> ownRules) {
        long missed = 0;
        long undeliverable = 0;
        for (Solution.BlockDetail block : blocks) {
            MissedReason reason = block.missedReason();
            missed += reason == null ? 0 : block.cars();
            undeliverable += reason != null && reason.undeliverable() && ownRules.isEmpty() ? block.cars() : 0;
        }
        return cost.missedCars()
                .multiply(BigDecimal.valueOf(undeliverable))
                .divide(BigDecimal.valueOf(Math.max(1, missed)), Decimals.MAX_PLACES, RoundingMode.FLOOR);
    }
}
