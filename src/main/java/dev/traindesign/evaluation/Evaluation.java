package dev.traindesign.evaluation;

import dev.traindesign.model.Cost;
import java.util.List;

/** A plan's cost and every rule it breaks. Parts that cannot be priced, such as a run over no link, cost nothing. */
public record Evaluation(Cost cost, List<Violation> violations, int violationCount) {
    public Evaluation {
        violations = List.copyOf(violations);
    }

    public boolean feasible() {
        return violations.isEmpty();
    }
}
