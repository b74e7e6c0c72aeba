package dev.traindesign.evaluation;

import dev.traindesign.evaluation.internal.audit.Audit;
import dev.traindesign.evaluation.internal.audit.Railroad;
import dev.traindesign.model.Instance;
import dev.traindesign.model.Plan;

/** The referee: prices a plan from scratch, in decimals, sharing no code with the search. Safe to share between threads. */
public final class Evaluator {
    private final Instance instance;
    private final Railroad railroad;

    public Evaluator(Instance instance) {
        this.instance = instance;
        railroad = new Railroad(instance);
    }

    /** Takes any plan, however broken. */
    public Evaluation evaluate(Plan plan) {
        return new Audit(instance, railroad, plan).evaluation();
    }
}
