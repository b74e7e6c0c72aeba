package dev.traindesign.model;

import java.math.BigDecimal;
import java.util.List;

/**
 * How a plan stands to the earlier plan that its search began from.
 *
 * @param changePenalty the price of one altered train
 */
public record Replanning(
        int keptTrains, int alteredTrains, BigDecimal changePenalty, List<String> pinnedTrains, List<Repair> repairs) {
    public Replanning {
        changePenalty = Decimals.plain(changePenalty);
        pinnedTrains = List.copyOf(pinnedTrains);
        repairs = List.copyOf(repairs);
    }

    /** What the search paid for the altered trains. It is no part of the plan's cost. */
    public BigDecimal changeCost() {
        return Decimals.plain(changePenalty.multiply(BigDecimal.valueOf(alteredTrains)));
    }
}
