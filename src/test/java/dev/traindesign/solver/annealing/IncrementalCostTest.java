package dev.traindesign.solver.annealing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.traindesign.model.Plan;
import dev.traindesign.solver.Rng;
import java.util.stream.IntStream;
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
    void aSpreadStartPriceNeverCostsMoreAndLeavesNoTrace() {
        int cheaper = 0;
        for (Rig rig : Rig.random(60)) {
            Annealer annealer = rig.annealed(0, 0);
            Draft draft = annealer.draft;
            for (int move = 0; move < 40; move++) {
                draft.trains.spreadStartPrice(1);
                annealer.move(rig.setting.scale().leg());
                draft.commit();
                long spread = draft.cost();
                draft.trains.spreadStartPrice(0);
                rig.assertFeasible(draft);
                assertThat(spread).isLessThanOrEqualTo(draft.cost());
                cheaper += spread < draft.cost() ? 1 : 0;
            }
        }
        assertThat(cheaper).as("plans with a train that is not full").isGreaterThan(100);
    }

    @Test
    void rememberedPathsCloseAndOpenAsTheirLinksFillAndEmpty() {
        int closed = 0;
        for (Rig rig : Rig.random(60)) {
            Annealer annealer = rig.annealed(0, 0);
            LegPaths remembered = new LegPaths(annealer.draft, new Rng(1));
            for (int move = 0; move < 40; move++) {
                annealer.move(rig.setting.scale().leg());
                annealer.draft.commit();
                LegGraph graph = rig.setting.problem().legGraph;
                for (int node = 0; node < graph.nodeCount(); node++) {
                    int direction = graph.direction[node];
                    boolean passable = hasRoomBetween(graph.startNode[direction], node, annealer.draft)
                            && hasRoomBetween(node, graph.endNode[direction], annealer.draft);
                    assertThat(remembered.isPassable(node)).isEqualTo(passable);
                    closed += passable ? 0 : 1;
                }
            }
        }
        assertThat(closed).as("nodes behind a full link").isGreaterThan(100);
    }

    private static boolean hasRoomBetween(int from, int to, Draft draft) {
        LegGraph graph = draft.problem.legGraph;
        return from == to
                || IntStream.range(graph.firstStep[from], graph.firstStep[from + 1])
                        .anyMatch(step -> draft.legs.spareTrains[graph.arc[step]] > 0
                                && hasRoomBetween(graph.target[step], to, draft));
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
                if (hop != Trains.NONE && draft.trains.next[hop] != Trains.NONE) {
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
