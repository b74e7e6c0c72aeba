package dev.traindesign.model;

import java.math.BigDecimal;

/** A two-way track between two stations. */
public record Link(
        String from, String to, BigDecimal miles, BigDecimal maxLengthFeet, BigDecimal maxWeightTons, int maxTrains) {
    public Link {
        miles = Decimals.plain(miles);
        maxLengthFeet = Decimals.plain(maxLengthFeet);
        maxWeightTons = Decimals.plain(maxWeightTons);
    }
}
