package dev.traindesign.cli.internal.bench;

import dev.traindesign.model.Decimals;
import dev.traindesign.model.Instance;
import java.math.BigDecimal;
import java.math.MathContext;

/**
 * An instance of a benchmark, at one scale of its prices.
 *
 * @param name unique among the benchmark's instances, and safe in a file's name
 */
record BenchCase(String name, BigDecimal scale, Instance instance, BigDecimal paperBound) {
    String label() {
        return scale.compareTo(BigDecimal.ONE) == 0 ? name : name + "@" + scale.toPlainString();
    }

    String instanceFile() {
        return label() + ".csv";
    }

    /** A cost in the money of the instance as it was given. */
    BigDecimal unscaled(BigDecimal cost) {
        return Decimals.plain(cost.divide(scale, MathContext.DECIMAL128));
    }
}
