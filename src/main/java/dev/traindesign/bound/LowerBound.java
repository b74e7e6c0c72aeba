package dev.traindesign.bound;

import dev.traindesign.model.Decimals;
import dev.traindesign.model.Instance;
import java.math.BigDecimal;

/** A proven bound: no plan of the instance costs less than the value. */
public record LowerBound(BigDecimal value, Method method) {
    /** What proved a bound, from the weakest to the strongest. */
    public enum Method {
        /** Each block alone, over its shortest crewed path. */
        SHORTEST_PATHS,
        /** Multipliers for the relaxation and its cuts. */
        LAGRANGIAN_RELAXATION,
        /** The least of that relaxation's bounds over cases that cover every plan. */
        BRANCH_AND_BOUND
    }

    /** Whether a bound may still rise, and if not, why. */
    public enum State {
        /** It waits for its turn. */
        QUEUED,
        TIGHTENING,
        /** The method can prove no more. */
        COMPLETED,
        TIME_LIMIT,
        STOP_REQUESTED,
        /** The relaxation does not fit the memory allowed. */
        TOO_LARGE,
        FAILED;

        public boolean mayRise() {
            return this == QUEUED || this == TIGHTENING;
        }
    }

    public LowerBound {
        value = Decimals.plain(value);
    }

    /** The bound that is there at once. */
    public static LowerBound quick(Instance instance) {
        return new LowerBound(QuickBound.of(instance), Method.SHORTEST_PATHS);
    }
}
