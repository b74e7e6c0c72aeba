package dev.traindesign.solver.annealing.internal.parallel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.traindesign.solver.annealing.internal.EngineFixture;
import dev.traindesign.solver.annealing.internal.anneal.Annealer;
import dev.traindesign.solver.annealing.internal.state.Draft;
import dev.traindesign.solver.annealing.internal.state.Snapshot;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ReplicaTest {
    @Test
    void replicasThatMoveAtOnceStayFeasibleAndAlike() {
        int changed = 0;
        for (EngineFixture fixture : EngineFixture.random(60)) {
            List<Replica> replicas = replicas(fixture, 3);
            List<Annealer> annealers = replicas.stream()
                    .map(replica -> new Annealer(replica.draft, fixture.context.scale(), replicas.indexOf(replica)))
                    .toList();
            for (int round = 0; round < 12; round++) {
                long before = replicas.get(0).draft.cost();
                for (int i = 0; i < replicas.size(); i++) {
                    propose(replicas.get(i), annealers.get(i), fixture);
                }
                replicas.forEach(Replica::publish);
                for (Replica replica : replicas) {
                    replica.catchUp();
                    fixture.assertFeasible(replica.draft);
                    assertThat(replica.draft.cost())
                            .isEqualTo(replicas.get(0).draft.cost());
                }
                changed += replicas.get(0).draft.cost() == before ? 0 : 1;
            }
        }
        assertThat(changed).as("rounds that changed the cost").isGreaterThan(200);
    }

    @Test
    void movesThatClashWithNoneReachTheOtherReplicaWhole() {
        for (EngineFixture fixture : EngineFixture.random(60)) {
            List<Replica> replicas = replicas(fixture, 2);
            Annealer annealer = new Annealer(replicas.get(0).draft, fixture.context.scale(), 1);
            for (int round = 0; round < 8; round++) {
                propose(replicas.get(0), annealer, fixture);
                long cost = annealer.draft.cost();
                replicas.get(0).publish();
                replicas.get(1).catchUp();
                assertThat(replicas.get(1).draft.cost()).isEqualTo(cost);
            }
        }
    }

    private static void propose(Replica replica, Annealer annealer, EngineFixture fixture) {
        for (int i = 0; i < 5; i++) {
            int mark = replica.draft.mark();
            long cost = replica.draft.cost();
            annealer.iterate(fixture.context.scale().leg());
            replica.propose(mark, replica.draft.cost() - cost);
        }
    }

    private static List<Replica> replicas(EngineFixture fixture, int count) {
        Snapshot origin = new Snapshot(fixture.firstPlan());
        Replica.Entry logStart = new Replica.Entry();
        return IntStream.range(0, count)
                .mapToObj(number -> {
                    Draft draft = fixture.context.newDraft();
                    origin.restore(draft);
                    return new Replica(number, draft, logStart);
                })
                .toList();
    }
}
