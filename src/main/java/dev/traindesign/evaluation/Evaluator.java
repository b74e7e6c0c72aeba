package dev.traindesign.evaluation;

import dev.traindesign.evaluation.internal.audit.Audit;
import dev.traindesign.evaluation.internal.audit.Railroad;
import dev.traindesign.model.Instance;
import dev.traindesign.model.Plan;

/** The referee: prices a plan from scratch, in decimals, sharing no code with the search. Safe to share between threads. */
public final class Evaluator {
    /** A limit of some seconds, for a caller that keeps someone waiting. A step is about one look at one link. */
    public static final long INTERACTIVE_STEPS = 100_000_000;

    private final Instance instance;
    private final Railroad railroad;

    public Evaluator(Instance instance) {
        this(instance, Long.MAX_VALUE);
    }

    /** One that throws an {@link dev.traindesign.model.InputTooLargeException} past so many steps, over all its plans. */
    public Evaluator(Instance instance, long mostSteps) {
        this.instance = instance;
        railroad = new Railroad(instance, mostSteps);
    }

    /** Takes any plan, however broken. */
    public Evaluation evaluate(Plan plan) {
        return new Audit(instance, railroad, plan).evaluation();
    }
}
