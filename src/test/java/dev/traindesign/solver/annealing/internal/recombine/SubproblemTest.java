package dev.traindesign.solver.annealing.internal.recombine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.traindesign.solver.Rng;
import dev.traindesign.solver.annealing.internal.EngineFixture;
import dev.traindesign.solver.annealing.internal.anneal.Annealer;
import dev.traindesign.solver.annealing.internal.state.Draft;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SubproblemTest {
    @Test
    void untouchedSubproblemsJoinIntoAPlanNoDearer() {
        for (EngineFixture fixture : EngineFixture.random(60)) {
            Draft whole = fixture.annealed(0, 150).draft;
            long cost = whole.cost();
            Subproblem.join(subproblems(whole, new Rng(1)), whole);
            assertThat(whole.cost()).isLessThanOrEqualTo(cost);
            fixture.assertFeasible(whole);
        }
    }

    @Test
    void subproblemsAnnealedApartJoinIntoAFeasiblePlan() {
        int changed = 0;
        for (EngineFixture fixture : EngineFixture.random(80)) {
            Draft whole = fixture.annealed(0, 100).draft;
            Rng rng = new Rng(2);
            for (int round = 0; round < 4; round++) {
                long cost = whole.cost();
                List<Subproblem> subproblems = subproblems(whole, rng);
                for (Subproblem subproblem : subproblems) {
                    Annealer annealer = new Annealer(subproblem.draft, fixture.context.scale(), rng.nextLong());
                    for (int i = 0; i < 40 && !subproblem.draft.problem.blocks.isEmpty(); i++) {
                        annealer.iterate(fixture.context.scale().leg());
                        subproblem.draft.commit();
                    }
                }
                Subproblem.join(subproblems, whole);
                fixture.assertFeasible(whole);
                changed += whole.cost() == cost ? 0 : 1;
            }
        }
        assertThat(changed).isGreaterThan(100);
    }

    private static List<Subproblem> subproblems(Draft whole, Rng rng) {
        Regions regions = new Regions(whole, 3, rng);
        return IntStream.range(0, 3)
                .mapToObj(region -> new Subproblem(whole, regions, region))
                .toList();
    }
}
