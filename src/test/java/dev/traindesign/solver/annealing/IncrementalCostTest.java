package dev.traindesign.solver.annealing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.traindesign.model.Plan;
import org.junit.jupiter.api.Test;

class IncrementalCostTest {
    @Test
    void afterEveryMoveAndEveryUndoTheCostIsTheEvaluators() {
        int changes = 0;
        for (Rig rig : Rig.random(60)) {
            Annealer annealer = rig.annealed(0, 0);
            Draft draft = annealer.draft;
            for (int move = 0; move < 120; move++) {
                Plan before = rig.planOf(draft);
                annealer.move(rig.setting.scale().leg());
                rig.assertFeasible(draft);
                changes += rig.planOf(draft).equals(before) ? 0 : 1;
                if (move % 3 == 0) {
                    draft.undoTo(0);
                    rig.assertFeasible(draft);
                    assertThat(rig.planOf(draft)).isEqualTo(before);
                }
                draft.commit();
            }
        }
        assertThat(changes).as("moves that changed the plan").isGreaterThan(1500);
    }

    @Test
    void chainingLegsAtRandomCountsEveryExcess() {
        int overLimits = 0;
        for (Rig rig : Rig.random(60)) {
            Annealer annealer = rig.annealed(0, 100);
            Draft draft = annealer.draft;
            Plan before = rig.planOf(draft);
            for (int i = 0; i < 40; i++) {
                int station = annealer.someStation();
                int hop = draft.legs.arrivals.pick(station, annealer.rng);
                int leg = draft.legs.departures.pick(station, annealer.rng);
                if (hop != Trains.NONE && draft.trains.next(hop) != Trains.NONE) {
                    draft.unlink(hop);
                } else if (hop != Trains.NONE && leg != Trains.NONE && draft.canLink(hop, leg)) {
                    draft.link(hop, leg);
                }
                rig.assertAgrees(draft);
                overLimits += draft.excess() > 0 ? 1 : 0;
            }
            draft.undoTo(0);
            assertThat(rig.planOf(draft)).isEqualTo(before);
        }
        assertThat(overLimits).as("states over a limit").isGreaterThan(100);
    }

    @Test
    void aSnapshotRestoresToTheSameCost() {
        for (Rig rig : Rig.random(30)) {
            Snapshot snapshot = new Snapshot(rig.annealed(0, 100).draft);
            Draft other = rig.annealed(1, 100).draft;
            snapshot.restore(other);
            assertThat(other.cost()).isEqualTo(snapshot.cost());
            rig.assertFeasible(other);
        }
    }
}
