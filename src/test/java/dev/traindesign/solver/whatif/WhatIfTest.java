package dev.traindesign.solver.whatif;

import static org.assertj.core.api.Assertions.assertThat;

import dev.traindesign.evaluation.Evaluation;
import dev.traindesign.evaluation.Evaluator;
import dev.traindesign.format.InputLimits;
import dev.traindesign.format.whatif.InstanceChanges;
import dev.traindesign.model.Instance;
import dev.traindesign.model.Link;
import dev.traindesign.model.Plan;
import dev.traindesign.solver.Algorithm;
import dev.traindesign.solver.Monitor;
import dev.traindesign.solver.Parameters;
import dev.traindesign.solver.Solvers;
import dev.traindesign.solver.replanning.Replan;
import dev.traindesign.testing.Api;
import dev.traindesign.testing.RandomInstances;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class WhatIfTest {
    private static final int SEEDS = 100;

    @Test
    void aRestrictionIsNeverASaving() {
        int savingsBeforeTheExchange = 0;
        for (long seed = 1; seed <= SEEDS; seed++) {
            Instance base = RandomInstances.of(seed, 10, 25);
            Plan old = solve(base, null, seed);
            for (String restriction : restrictions(base, seed)) {
                WhatIf whatIf = new WhatIf(base, changed(base, restriction));
                WhatIf.Plans found = new WhatIf.Plans(solve(base, old, seed), solve(whatIf.changed(), old, seed));
                WhatIf.Plans plans = whatIf.exchange(found);

                assertThat(difference(whatIf, plans))
                        .as("seed %d, %s", seed, restriction)
                        .isNotNegative();
                assertThat(cost(base, plans.base())).isLessThanOrEqualTo(cost(base, found.base()));
                assertThat(cost(whatIf.changed(), plans.changed()))
                        .isLessThanOrEqualTo(cost(whatIf.changed(), found.changed()));
                whatIf.costIfItHolds(old)
                        .ifPresent(kept -> assertThat(kept)
                                .isEqualByComparingTo(cost(whatIf.changed(), old))
                                .isGreaterThanOrEqualTo(cost(whatIf.changed(), plans.changed())));
                savingsBeforeTheExchange += difference(whatIf, found).signum() < 0 ? 1 : 0;
            }
        }
        assertThat(savingsBeforeTheExchange)
                .as("cases that put the exchange to the test")
                .isGreaterThan(3);
    }

    private static List<String> restrictions(Instance instance, long seed) {
        Link link = instance.links().get((int) seed % instance.links().size());
        String onLink = "{\"links\": [{\"from\": \"" + link.from() + "\", \"to\": \"" + link.to() + "\", %s}]}";
        return List.of(
                onLink.formatted("\"maxTrains\": 0"),
                onLink.formatted("\"maxWeightTons\": " + link.maxWeightTons().movePointLeft(1)),
                "{\"limits\": {\"blocksPerTrain\": %d}}"
                        .formatted(Math.max(1, instance.limits().blocksPerTrain() - 1)),
                "{\"costs\": {\"workEvent\": %s}}"
                        .formatted(instance.costs().workEvent().add(BigDecimal.TEN)));
    }

    private static Instance changed(Instance instance, String changes) {
        return InstanceChanges.apply(instance, Api.JSON.readTree(changes), "", InputLimits.DEFAULT)
                .instance();
    }

    /** So brief that chance decides which side gains more. */
    private static Plan solve(Instance instance, @Nullable Plan start, long seed) {
        Parameters parameters = Parameters.ofIterations(Algorithm.ANNEALING, start == null ? 1 : 60, seed);
        return Solvers.of(Algorithm.ANNEALING)
                .solve(
                        instance,
                        parameters,
                        Replan.prepare(instance, start, List.of()).start(),
                        Monitor.NONE)
                .plan();
    }

    private static BigDecimal difference(WhatIf whatIf, WhatIf.Plans plans) {
        return cost(whatIf.changed(), plans.changed()).subtract(cost(whatIf.base(), plans.base()));
    }

    private static BigDecimal cost(Instance instance, Plan plan) {
        Evaluation evaluation = new Evaluator(instance).evaluate(plan);
        assertThat(evaluation.violations()).isEmpty();
        return evaluation.cost().total();
    }
}
