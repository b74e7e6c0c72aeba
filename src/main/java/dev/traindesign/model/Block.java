package dev.traindesign.model;

import java.math.BigDecimal;

/** Cars that travel together from one origin to one destination. Length and weight are the whole block's. */
public record Block(
        String id, String origin, String destination, int cars, BigDecimal lengthFeet, BigDecimal weightTons) {
    public Block {
        lengthFeet = Decimals.plain(lengthFeet);
        weightTons = Decimals.plain(weightTons);
    }

    /** Such a block costs nothing and rides nothing. */
    public boolean startsAtDestination() {
        return origin.equals(destination);
    }
}
