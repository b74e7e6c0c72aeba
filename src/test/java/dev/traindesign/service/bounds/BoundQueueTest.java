package dev.traindesign.service.bounds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.traindesign.bound.LowerBound;
import dev.traindesign.bound.LowerBound.Method;
import dev.traindesign.bound.LowerBound.State;
import dev.traindesign.bound.Pace;
import dev.traindesign.bound.Tightening;
import dev.traindesign.format.BoundJson;
import dev.traindesign.format.InstanceFiles;
import dev.traindesign.model.Instance;
import dev.traindesign.service.bounds.BoundQueue.Lease;
import dev.traindesign.testing.Api;
import dev.traindesign.testing.TestDatabase;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.BooleanSupplier;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/** The tests play the nodes, on a database that no worker watches. */
class BoundQueueTest {
    private static SingleConnectionDataSource source;

    private final JdbcClient jdbc = JdbcClient.create(source);
    private final StoredBounds bounds = new StoredBounds(jdbc);
    private final BoundQueue queue = new BoundQueue(jdbc);

    @BeforeAll
    static void migrate() {
        TestDatabase database = TestDatabase.create();
        Flyway.configure()
                .dataSource(database.url(), database.username(), database.password())
                .load()
                .migrate();
        source = new SingleConnectionDataSource(database.url(), database.username(), database.password(), true);
    }

    @AfterAll
    static void disconnect() {
        source.destroy();
    }

    @BeforeEach
    void empty() {
        jdbc.sql("delete from instance").update();
        jdbc.sql("delete from bound").update();
    }

    private UUID wanted(String content) {
        UUID id = UUID.randomUUID();
        jdbc.sql("insert into instance values (?, null, 0, 0, 0, 0, now(), '[]')")
                .param(id)
                .update();
        jdbc.sql("insert into instance_content values (?, ?)")
                .params(id, content.getBytes(StandardCharsets.UTF_8))
                .update();
        bounds.wanted(id);
        return id;
    }

    private State state(UUID id) {
        return bounds.find(id).orElseThrow().state();
    }

    private void takeTurn(Duration limit, BooleanSupplier mustGiveWay) {
        Instance example = InstanceFiles.readStored(Api.example("example1.json"));
        new TighteningTask(queue.claim().orElseThrow(), queue, bounds, new Pace(() -> false, 1, 0), limit, mustGiveWay)
                .take(example, Tightening.heapBytes(example));
    }

    @Test
    void equalInstancesAreTightenedOnce() {
        UUID first = wanted("same");
        UUID second = wanted("same");
        takeTurn(Duration.ofMinutes(5), () -> false);
        bounds.wanted(first);

        assertThat(queue.claim()).isEmpty();
        assertThat(state(second)).isEqualTo(State.COMPLETED);
        assertThat(bounds.of(List.of(first, second, UUID.randomUUID())))
                .isEqualTo(Map.of(first, new BigDecimal(47193), second, new BigDecimal(47193)));
    }

    @Test
    void aSilentNodeLosesItsLeaseAndCannotLowerTheBound() {
        UUID id = wanted("a");
        Lease silent = queue.claim().orElseThrow();
        assertThat(queue.claim()).isEmpty();

        jdbc.sql("update bound set lease_until = now() - interval '1 second'").update();
        Lease next = queue.claim().orElseThrow();
        bounds.raise(next.digest(), new LowerBound(BigDecimal.TEN, Method.BRANCH_AND_BOUND));
        bounds.raise(silent.digest(), new LowerBound(BigDecimal.ONE, Method.SHORTEST_PATHS));
        queue.end(silent, Duration.ZERO, State.TIME_LIMIT);

        assertThat(next.attempts()).isEqualTo(2);
        assertThat(queue.renew(silent, Duration.ZERO)).isFalse();
        assertThat(bounds.find(id))
                .contains(new BoundJson(BigDecimal.TEN, Method.BRANCH_AND_BOUND, State.TIGHTENING, true, 0));
    }

    @Test
    void aTurnThatGivesWayKeepsWhatItProvedAndIsTakenUpAgain() {
        UUID id = wanted("a");
        takeTurn(Duration.ofMinutes(5), () -> true);
        assertThat(state(id)).isEqualTo(State.QUEUED);

        takeTurn(Duration.ZERO, () -> false);
        assertThat(state(id)).isEqualTo(State.TIME_LIMIT);
        assertThat(jdbc.sql("select attempts from bound").query(Integer.class).single())
                .isOne();
    }

    @Test
    void everyInstanceHasAFirstTurnBeforeAnyHasASecond() {
        UUID older = wanted("older");
        UUID newer = wanted("newer");
        Lease first = queue.claim().orElseThrow();
        assertThat(first.instanceId()).isEqualTo(newer);
        assertThat(queue.anyWaitsForFirstTurn()).isTrue();

        queue.handBack(first, BoundQueue.FIRST_TURN);
        assertThat(queue.claim().orElseThrow().instanceId()).isEqualTo(older);
        assertThat(queue.anyWaitsForFirstTurn()).isFalse();
    }

    @Test
    void deletingAnInstanceEndsItsTurnAndItsBoundIsSweptAway() {
        UUID kept = wanted("kept");
        UUID deleted = wanted("deleted");
        Lease lease = queue.claim().orElseThrow();
        jdbc.sql("delete from instance where id = ?").param(deleted).update();
        bounds.wanted(deleted);
        assertThat(queue.renew(lease, Duration.ZERO)).isFalse();

        jdbc.sql("update bound set wanted_at = now() - interval '1 hour'").update();
        bounds.sweep();
        assertThat(jdbc.sql("select count(*) from bound").query(Integer.class).single())
                .isOne();
        assertThat(queue.claim().orElseThrow().instanceId()).isEqualTo(kept);
    }
}
