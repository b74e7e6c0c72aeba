package dev.traindesign.solver.annealing.internal.state;

import static dev.traindesign.solver.annealing.internal.problem.Problem.NONE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.traindesign.model.Plan;
import dev.traindesign.solver.Rng;
import dev.traindesign.solver.annealing.internal.EngineFixture;
import dev.traindesign.solver.annealing.internal.anneal.Annealer;
import dev.traindesign.solver.annealing.internal.problem.LegGraph;
import dev.traindesign.solver.annealing.internal.problem.Sampling;
import dev.traindesign.solver.annealing.internal.recreate.LegPaths;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class IncrementalCostTest {
    @Test
    void afterEveryMoveAndEveryUndoTheCostIsTheEvaluators() {
        int changes = 0;
        for (EngineFixture fixture : EngineFixture.random(60)) {
            Annealer annealer = fixture.annealed(0, 0);
            Draft draft = annealer.draft;
            for (int move = 0; move < 120; move++) {
                Plan before = fixture.planOf(draft);
                annealer.iterate(fixture.context.scale().leg());
                fixture.assertFeasible(draft);
                changes += fixture.planOf(draft).equals(before) ? 0 : 1;
                if (move % 3 == 0) {
                    draft.undoTo(0);
                    fixture.assertFeasible(draft);
                    assertThat(fixture.planOf(draft)).isEqualTo(before);
                }
                draft.commit();
            }
        }
        assertThat(changes).as("moves that changed the plan").isGreaterThan(1500);
    }

    @Test
    void aSpreadStartPriceNeverCostsMoreAndLeavesNoTrace() {
        int cheaper = 0;
        for (EngineFixture fixture : EngineFixture.random(60)) {
            Annealer annealer = fixture.annealed(0, 0);
            Draft draft = annealer.draft;
            for (int move = 0; move < 40; move++) {
                draft.trains.spreadStartPrice(1);
                annealer.iterate(fixture.context.scale().leg());
                draft.commit();
                long spread = draft.cost();
                draft.trains.spreadStartPrice(0);
                fixture.assertFeasible(draft);
                assertThat(spread).isLessThanOrEqualTo(draft.cost());
                cheaper += spread < draft.cost() ? 1 : 0;
            }
        }
        assertThat(cheaper).as("plans with a train that is not full").isGreaterThan(100);
    }

    @Test
    void rememberedPathsCloseAndOpenAsTheirLinksFillAndEmpty() {
        int closed = 0;
        for (EngineFixture fixture : EngineFixture.random(60)) {
            Annealer annealer = fixture.annealed(0, 0);
            LegPaths remembered = new LegPaths(annealer.draft, new Rng(1));
            for (int move = 0; move < 40; move++) {
                annealer.iterate(fixture.context.scale().leg());
                annealer.draft.commit();
                LegGraph graph = fixture.context.problem().legGraph;
                for (int node = 0; node < graph.nodeCount(); node++) {
                    int direction = graph.direction(node);
                    boolean passable = hasRoomBetween(graph.startNode(direction), node, annealer.draft)
                            && hasRoomBetween(node, graph.endNode(direction), annealer.draft);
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
                || IntStream.range(graph.firstStep(from), graph.firstStep(from + 1))
                        .anyMatch(step -> draft.legs.spareTrains(graph.arc(step)) > 0
                                && hasRoomBetween(graph.target(step), to, draft));
    }

    @Test
    void chainingLegsAtRandomCountsEveryExcess() {
        int overLimits = 0;
        for (EngineFixture fixture : EngineFixture.random(60)) {
            Annealer annealer = fixture.annealed(0, 100);
            Draft draft = annealer.draft;
            Plan before = fixture.planOf(draft);
            for (int i = 0; i < 40; i++) {
                int station = annealer.someStation();
                int hop = Sampling.pick(draft.legs.arrivals, station, annealer.rng);
                int leg = Sampling.pick(draft.legs.departures, station, annealer.rng);
                if (hop != NONE && draft.trains.next(hop) != NONE) {
                    draft.unchain(hop);
                } else if (hop != NONE && leg != NONE && draft.canJoin(hop, leg)) {
                    draft.chain(hop, leg);
                }
                fixture.assertAgrees(draft);
                overLimits += draft.excess() > 0 ? 1 : 0;
            }
            draft.undoTo(0);
            assertThat(fixture.planOf(draft)).isEqualTo(before);
        }
        assertThat(overLimits).as("states over a limit").isGreaterThan(100);
    }

    @Test
    void aSnapshotRestoresToTheSameCost() {
        for (EngineFixture fixture : EngineFixture.random(30)) {
            Snapshot snapshot = new Snapshot(fixture.annealed(0, 100).draft);
            Draft other = fixture.annealed(1, 100).draft;
            snapshot.restore(other);
            assertThat(other.cost()).isEqualTo(snapshot.cost());
            fixture.assertFeasible(other);
        }
    }
}
