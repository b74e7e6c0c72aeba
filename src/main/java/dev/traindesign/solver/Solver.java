package dev.traindesign.solver;

import dev.traindesign.model.Instance;

/** An algorithm that designs trains. Implementations hold no state between calls. */
public interface Solver {
    /** Searches until the budget ends or the monitor asks to stop. The time limit counts from this call. */
    SearchResult solve(Instance instance, Parameters parameters, Start start, Monitor monitor);
}
