package dev.traindesign.bound.internal.lp;

/**
 * Mixed-integer rounding, in integers. If whole numbers z ≥ 0 obey Σ a·z ≤ b, they obey Σ of(a)·z ≤ limit() too. The
 * result has the sign of a, or is zero.
 */
public final class MixedIntegerRounding {
    private final long divisor;
    private final long remainder;
    private final long limit;

    public MixedIntegerRounding(long b, long divisor) {
        this.divisor = divisor;
        remainder = Math.floorMod(b, divisor);
        limit = of(b);
    }

    public long of(long a) {
        long times = Math.floorDiv(a, divisor);
        return times * (divisor - remainder) + Math.max(0, a - times * divisor - remainder);
    }

    public long limit() {
        return limit;
    }
}
