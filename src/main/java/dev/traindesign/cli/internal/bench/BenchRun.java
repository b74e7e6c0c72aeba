package dev.traindesign.cli.internal.bench;

import dev.traindesign.cli.internal.io.Figures;
import dev.traindesign.evaluation.Evaluation;
import dev.traindesign.evaluation.Evaluator;
import dev.traindesign.solver.Parameters;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * A run whose plan has been verified.
 *
 * @param trace the best cost over time, unscaled; the last point has the evaluator's cost
 */
record BenchRun(BenchCase benchCase, Parameters parameters, Measurement measurement, List<Measurement.Point> trace) {
    /** A search's own prices may be rounded down. */
    private static final BigDecimal ROUNDING_ALLOWED = new BigDecimal("1.000001");

    /** Throws {@link BenchFailure} if the plan breaks a rule, or is dearer than the search reported. */
    static BenchRun verified(BenchCase benchCase, Parameters parameters, Trial.Outcome outcome) {
        Evaluation evaluation = new Evaluator(benchCase.instance()).evaluate(outcome.plan());
        String which = identity(benchCase, parameters);
        if (!evaluation.feasible()) {
            throw new BenchFailure(which + ": the plan is not feasible. "
                    + evaluation.violations().get(0).message());
        }
        BigDecimal cost = evaluation.cost().total();
        Measurement measurement = outcome.measurement();
        List<Measurement.Point> trace = new ArrayList<>();
        double reached = measurement.seconds();
        for (Measurement.Point point : measurement.trace()) {
            if (point.cost().multiply(ROUNDING_ALLOWED).compareTo(cost) < 0) {
                throw new BenchFailure(which + ": the search reported " + Figures.money(point.cost())
                        + ", but its plan costs " + Figures.money(cost) + ".");
            }
            if (point.cost().compareTo(cost) > 0) {
                trace.add(new Measurement.Point(point.seconds(), benchCase.unscaled(point.cost())));
            } else {
                reached = Math.min(reached, point.seconds());
            }
        }
        trace.add(new Measurement.Point(reached, benchCase.unscaled(cost)));
        return new BenchRun(benchCase, parameters, measurement, trace);
    }

    BigDecimal cost() {
        return trace.get(trace.size() - 1).cost();
    }

    /** When the search first reported this cost or less; infinite if it never did. */
    double secondsToReach(BigDecimal target) {
        return trace.stream()
                .filter(point -> point.cost().compareTo(target) <= 0)
                .mapToDouble(Measurement.Point::seconds)
                .findFirst()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** What the runs of one row of the table, or one colour of the plot, have in common. */
    String series() {
        return series(parameters);
    }

    String planFile() {
        return benchCase.label() + "." + parameters.algorithm().id() + ".threads" + parameters.threads() + ".seed"
                + parameters.seed() + ".json";
    }

    String describe() {
        return String.format(
                Locale.ROOT,
                "%s: %s in %.2f s",
                identity(benchCase, parameters),
                Figures.money(cost()),
                measurement.seconds());
    }

    private static String series(Parameters parameters) {
        return parameters.algorithm().id()
                + (parameters.threads() == 1 ? "" : ", " + parameters.threads() + " threads");
    }

    private static String identity(BenchCase benchCase, Parameters parameters) {
        return benchCase.label() + ", " + series(parameters) + ", seed " + parameters.seed();
    }
}
