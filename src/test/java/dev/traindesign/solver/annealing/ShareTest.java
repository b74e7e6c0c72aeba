package dev.traindesign.solver.annealing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.traindesign.solver.Rng;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ShareTest {
    @Test
    void untouchedSharesJoinIntoAPlanNoDearer() {
        for (Rig rig : Rig.random(60)) {
            Draft whole = rig.annealed(0, 150).draft;
            long cost = whole.cost();
            Share.join(shares(whole, new Rng(1)), whole);
            assertThat(whole.cost()).isLessThanOrEqualTo(cost);
            rig.assertFeasible(whole);
        }
    }

    @Test
    void sharesAnnealedApartJoinIntoAFeasiblePlan() {
        int changed = 0;
        for (Rig rig : Rig.random(80)) {
            Draft whole = rig.annealed(0, 100).draft;
            Rng rng = new Rng(2);
            for (int round = 0; round < 4; round++) {
                long cost = whole.cost();
                List<Share> shares = shares(whole, rng);
                for (Share share : shares) {
                    Annealer annealer = new Annealer(share.draft, rig.setting.scale(), rng.nextLong());
                    for (int i = 0; i < 40 && !share.draft.problem.blocks.isEmpty(); i++) {
                        annealer.move(rig.setting.scale().leg());
                        share.draft.commit();
                    }
                }
                Share.join(shares, whole);
                rig.assertFeasible(whole);
                changed += whole.cost() == cost ? 0 : 1;
            }
        }
        assertThat(changed).isGreaterThan(100);
    }

    private static List<Share> shares(Draft whole, Rng rng) {
        Regions regions = new Regions(whole, 3, rng);
        return IntStream.range(0, 3)
                .mapToObj(region -> new Share(whole, regions, region))
                .toList();
    }
}
