package dev.traindesign.solver.annealing.internal.recombine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.traindesign.model.Plan;
import dev.traindesign.solver.annealing.internal.EngineFixture;
import dev.traindesign.solver.annealing.internal.anneal.Annealer;
import dev.traindesign.solver.annealing.internal.state.Draft;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RegionCrossoverTest {
    @Test
    void graftingEveryStationGivesTheDonorsCost() {
        for (EngineFixture fixture : EngineFixture.random(60)) {
            Annealer annealer = fixture.annealed(0, 150);
            Draft donor = fixture.annealed(1, 150).draft;
            IntStream.range(0, fixture.instance.stations().size()).forEach(annealer.focus::add);
            LegMatching matching = new LegMatching(annealer.draft, donor);
            matching.match();

            new RegionCrossover(annealer, donor, matching).apply(annealer.focus);

            fixture.assertFeasible(annealer.draft);
            assertThat(annealer.draft.cost()).isEqualTo(donor.cost());
        }
    }

    @Test
    void aGraftOfAnyRegionIsPricedRightAndCanBeUndone() {
        for (EngineFixture fixture : EngineFixture.random(60)) {
            Annealer annealer = fixture.annealed(0, 150);
            Draft draft = annealer.draft;
            Draft donor = fixture.annealed(1, 150).draft;
            Plan before = fixture.planOf(draft);
            LegMatching matching = new LegMatching(draft, donor);
            matching.match();
            LegDifferences differences = new LegDifferences(draft.problem.network);
            differences.find(draft, donor, matching);
            RegionCrossover crossover = new RegionCrossover(annealer, donor, matching);
            for (int size = 1; size < 8; size++) {
                differences.grow(annealer.someStation(), size, size, annealer.focus);
                crossover.apply(annealer.focus);
                fixture.assertAgrees(draft);
                draft.undoTo(0);
                assertThat(fixture.planOf(draft)).isEqualTo(before);
            }
        }
    }
}
