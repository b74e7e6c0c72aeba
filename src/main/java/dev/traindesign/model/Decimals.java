package dev.traindesign.model;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** The decimal numbers that an instance may hold. */
public final class Decimals {
    /** With {@link #LARGEST}, this lets every figure be held exactly in a scaled {@code long}. */
    public static final int MAX_PLACES = 6;

    public static final BigDecimal LARGEST = new BigDecimal("1000000000000");

    /** Low enough that a path over every link still fits a scaled {@code long}. */
    public static final BigDecimal LONGEST_LINK = new BigDecimal("1000000");

    private Decimals() {}

    /** One spelling per value, so that 10, 10.0 and 1E+1 are equal in records and print alike. */
    public static BigDecimal plain(BigDecimal value) {
        BigDecimal stripped = value.stripTrailingZeros();
        // A huge exponent is left for validation to refuse: writing it out would exhaust memory.
        return stripped.scale() < 0 && stripped.scale() > -40 ? stripped.setScale(0) : stripped;
    }

    static @Nullable BigDecimal plainOrNull(@Nullable BigDecimal value) {
        return value == null ? null : plain(value);
    }
}
