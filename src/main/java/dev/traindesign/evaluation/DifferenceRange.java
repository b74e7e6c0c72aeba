package dev.traindesign.evaluation;

import dev.traindesign.model.Decimals;
import java.math.BigDecimal;

/** Where the difference between two instances' least costs is proven to lie, given a plan and a bound for each. */
public record DifferenceRange(BigDecimal least, BigDecimal most) {
    /** The second instance's less the first's. */
    public static DifferenceRange of(
            BigDecimal firstCost, BigDecimal firstBound, BigDecimal secondCost, BigDecimal secondBound) {
        return new DifferenceRange(
                Decimals.plain(secondBound.subtract(firstCost)), Decimals.plain(secondCost.subtract(firstBound)));
    }

    /** Whether more search could undo this difference between the plans. */
    public boolean couldUndo(BigDecimal difference) {
        return difference.signum() != 0 && least.signum() <= 0 && most.signum() >= 0;
    }
}
