package dev.traindesign.solver.timing;

import dev.traindesign.evaluation.Evaluation;
import dev.traindesign.evaluation.Evaluator;
import dev.traindesign.evaluation.TrainMatching;
import dev.traindesign.model.Instance;
import dev.traindesign.model.Plan;
import dev.traindesign.solver.Budget;
import dev.traindesign.solver.Monitor;
import dev.traindesign.solver.Parameters;
import dev.traindesign.solver.Progress;
import dev.traindesign.solver.Start;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The best feasible timed plan so far, as the evaluator prices it, and the reports of it. For the calling thread alone. */
final class Incumbent {
    /** Plans that are timed only to be shown take no more than one part in so many of the search's time. */
    private static final int PREVIEW_PARTS = 25;

    private record Priced(Plan plan, BigDecimal cost, BigDecimal changeCost) {
        boolean beats(@Nullable Priced other) {
            return other == null || cost.add(changeCost).compareTo(other.cost.add(other.changeCost)) < 0;
        }
    }

    private final Evaluator evaluator;
    private final Start start;
    private final BigDecimal changePenalty;
    private final Monitor monitor;
    private final Budget budget;
    private @Nullable Priced found;
    private @Nullable Priced shown;
    private long nextPreviewNanos;

    Incumbent(Instance instance, Parameters parameters, Start start, Monitor monitor, Budget budget) {
        evaluator = new Evaluator(instance);
        changePenalty = Objects.requireNonNullElse(parameters.changePenalty(), BigDecimal.ZERO);
        this.start = start;
        this.monitor = monitor;
        this.budget = budget;
    }

    /** Takes the plan if it is feasible and the best. */
    void offer(Plan plan) {
        price(plan).ifPresent(priced -> {
            found = priced.beats(found) ? priced : found;
            shown = priced.beats(shown) ? priced : shown;
        });
    }

    /** As {@link #offer}, now and then. The clock says when, so a repeatable run does not end on such a plan. */
    void preview(Supplier<Plan> plan) {
        long began = budget.elapsedNanos();
        if (began >= nextPreviewNanos) {
            price(plan.get()).filter(priced -> priced.beats(shown)).ifPresent(priced -> shown = priced);
            // The first ones run on cold code, and say little about the next.
            nextPreviewNanos =
                    began + Math.min(PREVIEW_PARTS * (budget.elapsedNanos() - began), 4 * budget.elapsedNanos());
        }
    }

    private Optional<Priced> price(Plan plan) {
        Evaluation evaluation = evaluator.evaluate(plan);
        int altered = new TrainMatching(start.earlierTrains(), plan.trains()).altered();
        return evaluation.feasible()
                ? Optional.of(new Priced(
                        plan, evaluation.cost().total(), changePenalty.multiply(BigDecimal.valueOf(altered))))
                : Optional.empty();
    }

    void report(long iterations) {
        Priced best = shown;
        if (best != null) {
            double fraction = start.progress() + (1 - start.progress()) * budget.spent(iterations);
            monitor.report(
                    new Progress(fraction, iterations, budget.elapsed(), best.cost(), best.changeCost(), null),
                    best::plan);
        }
    }

    Optional<Plan> best(boolean repeatable) {
        if (repeatable && found != null) {
            shown = found;
        }
        return Optional.ofNullable(shown).map(Priced::plan);
    }
}
