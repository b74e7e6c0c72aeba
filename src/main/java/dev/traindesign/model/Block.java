package dev.traindesign.model;

import dev.traindesign.model.internal.fields.BlockFields;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * Cars that travel together from one origin to one destination. Length and weight are the whole block's.
 *
 * @param missedCarCost null for the instance's {@link UnitCosts#missedCar}
 * @param maxSwaps null for the instance's {@link Limits#swapsPerBlock}
 * @param readyMinute the minute of the cycle at which it can leave, or null for whenever its first train does
 * @param dueHours the transit time promised, if any
 */
public record Block(
        String id,
        String origin,
        String destination,
        int cars,
        BigDecimal lengthFeet,
        BigDecimal weightTons,
        @Nullable BigDecimal missedCarCost,
        @Nullable Integer maxSwaps,
        @Nullable Integer readyMinute,
        @Nullable BigDecimal dueHours) {
    public Block {
        lengthFeet = Decimals.plain(lengthFeet);
        weightTons = Decimals.plain(weightTons);
        missedCarCost = Decimals.plainOrNull(missedCarCost);
        dueHours = Decimals.plainOrNull(dueHours);
    }

    public Block(String id, String origin, String destination, int cars, BigDecimal lengthFeet, BigDecimal weightTons) {
        this(id, origin, destination, cars, lengthFeet, weightTons, null, null, null, null);
    }

    public Block withOwnRules(@Nullable BigDecimal missedCar, @Nullable Integer swaps) {
        return BlockFields.ALL
                .copy(this)
                .set(BlockFields.MISSED_CAR_COST, missedCar)
                .set(BlockFields.MAX_SWAPS, swaps)
                .build();
    }

    public Block withTiming(@Nullable Integer ready, @Nullable BigDecimal due) {
        return BlockFields.ALL
                .copy(this)
                .set(BlockFields.READY_MINUTE, ready)
                .set(BlockFields.DUE_HOURS, due)
                .build();
    }

    /** Such a block costs nothing and rides nothing. */
    public boolean startsAtDestination() {
        return origin.equals(destination);
    }
}
