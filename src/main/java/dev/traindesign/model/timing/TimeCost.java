package dev.traindesign.model.timing;

import dev.traindesign.model.Decimals;
import java.math.BigDecimal;

/** The three components of a timed plan's cost. */
public record TimeCost(BigDecimal carTime, BigDecimal trainTime, BigDecimal lateness) {
    public static final TimeCost NONE = new TimeCost(BigDecimal.ZERO, BigDecimal.ZERO, BigDecimal.ZERO);

    public TimeCost {
        carTime = Decimals.plain(carTime);
        trainTime = Decimals.plain(trainTime);
        lateness = Decimals.plain(lateness);
    }

    public BigDecimal total() {
        return carTime.add(trainTime).add(lateness);
    }

    public TimeCost minus(TimeCost other) {
        return new TimeCost(
                carTime.subtract(other.carTime),
                trainTime.subtract(other.trainTime),
                lateness.subtract(other.lateness));
    }
}
