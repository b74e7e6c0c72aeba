package dev.traindesign.solver.annealing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.traindesign.model.Plan;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GraftTest {
    @Test
    void graftingEveryStationGivesTheDonorsCost() {
        for (Rig rig : Rig.random(60)) {
            Annealer annealer = rig.annealed(0, 150);
            Draft donor = rig.annealed(1, 150).draft;
            IntStream.range(0, rig.instance.stations().size()).forEach(annealer.focus::add);
            LegMatching matching = new LegMatching(annealer.draft, donor);
            matching.match();

            new Graft(annealer, donor, matching).apply(annealer.focus);

            rig.assertFeasible(annealer.draft);
            assertThat(annealer.draft.cost()).isEqualTo(donor.cost());
        }
    }

    @Test
    void aGraftOfAnyRegionIsPricedRightAndCanBeUndone() {
        for (Rig rig : Rig.random(60)) {
            Annealer annealer = rig.annealed(0, 150);
            Draft draft = annealer.draft;
            Draft donor = rig.annealed(1, 150).draft;
            Plan before = rig.planOf(draft);
            LegMatching matching = new LegMatching(draft, donor);
            matching.match();
            Differences differences = new Differences(draft.problem.network);
            differences.find(draft, donor, matching);
            Graft graft = new Graft(annealer, donor, matching);
            for (int size = 1; size < 8; size++) {
                differences.grow(annealer.someStation(), size, size, annealer.focus);
                graft.apply(annealer.focus);
                rig.assertAgrees(draft);
                draft.undoTo(0);
                assertThat(rig.planOf(draft)).isEqualTo(before);
            }
        }
    }
}
