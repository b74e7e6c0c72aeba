package dev.traindesign.model;

import dev.traindesign.model.internal.fields.LinkFields;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A two-way track between two stations.
 *
 * @param maxWeightTonsReverse the weight limit from {@code to} to {@code from}, or null for {@code maxWeightTons}
 * @param speedMph null for the timing's
 */
public record Link(
        String from,
        String to,
        BigDecimal miles,
        BigDecimal maxLengthFeet,
        BigDecimal maxWeightTons,
        int maxTrains,
        @Nullable BigDecimal maxWeightTonsReverse,
        @Nullable BigDecimal speedMph) {
    public Link {
        miles = Decimals.plain(miles);
        maxLengthFeet = Decimals.plain(maxLengthFeet);
        maxWeightTons = Decimals.plain(maxWeightTons);
        maxWeightTonsReverse = Decimals.plainOrNull(maxWeightTonsReverse);
        speedMph = Decimals.plainOrNull(speedMph);
    }

    public Link(
            String from,
            String to,
            BigDecimal miles,
            BigDecimal maxLengthFeet,
            BigDecimal maxWeightTons,
            int maxTrains) {
        this(from, to, miles, maxLengthFeet, maxWeightTons, maxTrains, null, null);
    }

    public Link withOwnRules(@Nullable BigDecimal tonsReverse) {
        return LinkFields.MAX_WEIGHT_TONS_REVERSE.with(this, tonsReverse);
    }

    public Link withMaxTrains(int trains) {
        return LinkFields.MAX_TRAINS.with(this, trains);
    }

    public Link withTiming(@Nullable BigDecimal speed) {
        return LinkFields.SPEED_MPH.with(this, speed);
    }

    /** The weight limit of a train that enters the link at this end. */
    public BigDecimal maxWeightTonsFrom(String station) {
        return maxWeightTonsReverse == null || station.equals(from) ? maxWeightTons : maxWeightTonsReverse;
    }
}
