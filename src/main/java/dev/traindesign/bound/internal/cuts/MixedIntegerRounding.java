package dev.traindesign.bound.internal.cuts;

/**
 * Mixed-integer rounding, in integers. If whole numbers z ≥ 0 obey Σ a·z ≤ b, they obey Σ of(a)·z ≤ limit() too. The
 * result has the sign of a, or is zero.
 */
final class MixedIntegerRounding {
    private final long divisor;
    private final long remainder;
    private final long limit;

    MixedIntegerRounding(long b, long divisor) {
        this.divisor = divisor;
        remainder = Math.floorMod(b, divisor);
        limit = of(b);
    }

    long of(long a) {
        long times = Math.floorDiv(a, divisor);
        return times * (divisor - remainder) + Math.max(0, a - times * divisor - remainder);
    }

    long limit() {
        return limit;
    }
}
