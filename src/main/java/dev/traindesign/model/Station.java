package dev.traindesign.model;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** A node of the network. Coordinates serve only to draw it. */
public record Station(
        String id,
        BigDecimal swapCost,
        @Nullable BigDecimal latitude,
        @Nullable BigDecimal longitude,
        @Nullable BigDecimal x,
        @Nullable BigDecimal y) {
    public Station {
        swapCost = Decimals.plain(swapCost);
        latitude = Decimals.plainOrNull(latitude);
        longitude = Decimals.plainOrNull(longitude);
        x = Decimals.plainOrNull(x);
        y = Decimals.plainOrNull(y);
    }

    public Station(String id, BigDecimal swapCost) {
        this(id, swapCost, null, null, null, null);
    }
}
