package dev.traindesign.service.jobs.internal.callbacks;

import dev.traindesign.service.jobs.CallbackJson;
import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.sql.init.dependency.DependsOnDatabaseInitialization;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The callbacks that are due, and what became of each attempt. Any node may take any of them. */
@Repository
@DependsOnDatabaseInitialization
class CallbackOutbox {

    /** Longer than any attempt. If its node dies, the callback falls due again this long after it was taken. */
    private static final Duration LEASE = CallbackSender.TIMEOUT.plusSeconds(5);

    private static final Duration FIRST_PAUSE = Duration.ofSeconds(2);
    private static final Duration LONGEST_PAUSE = Duration.ofHours(6);
    private static final int MOST_ATTEMPTS = 25;

    /** One try at one callback. Its number, from 1, keeps a node that outstayed its lease from writing. */
    record Attempt(UUID jobId, URI url, int number) {}

    private final JdbcClient jdbc;
    private final Clock clock;

    CallbackOutbox(JdbcClient jdbc, Clock clock) {
        this.jdbc = jdbc;
        this.clock = clock;
    }

    /** First attempts go first, so that retries to a receiver that is down hold up no other. */
    Optional<Attempt> take() {
        OffsetDateTime now = OffsetDateTime.now(clock);
        return jdbc.sql("""
                update job set callback_attempts = callback_attempts + 1, callback_attempted_at = :now, callback_due_at = :leaseEnd
                where id = (select id from job where callback_due_at <= :now
                            order by callback_attempts, callback_due_at limit 1 for no key update skip locked)
                returning id, callback_url, callback_attempts""")
                .param("now", now)
                .param("leaseEnd", now.plus(LEASE))
                .query((row, number) ->
                        new Attempt(row.getObject(1, UUID.class), URI.create(row.getString(2)), row.getInt(3)))
                .optional();
    }

    void delivered(Attempt attempt) {
        end(attempt, CallbackJson.Status.DELIVERED, null, null);
    }

    void giveUp(Attempt attempt, String error) {
        end(attempt, CallbackJson.Status.FAILED, error, null);
    }

    /** The pause doubles with each attempt, with a tenth of jitter, and is no shorter than the receiver asked for. */
    void retry(Attempt attempt, String error, Duration asked) {
        if (attempt.number() >= MOST_ATTEMPTS) {
            giveUp(attempt, error);
            return;
        }
        long backoff = FIRST_PAUSE.toMillis() << (attempt.number() - 1);
        long pause = Math.min(LONGEST_PAUSE.toMillis(), Math.max(backoff, asked.toMillis()));
        Duration jittered =
                Duration.ofMillis(pause + ThreadLocalRandom.current().nextLong(pause / 10));
        end(
                attempt,
                CallbackJson.Status.PENDING,
                error,
                OffsetDateTime.now(clock).plus(jittered));
    }

    private void end(
            Attempt attempt, CallbackJson.Status status, @Nullable String error, @Nullable OffsetDateTime due) {
        jdbc.sql(
                        "update job set callback_status = ?, callback_error = ?, callback_due_at = ? where id = ? and callback_attempts = ?")
                .param(status.name())
                .param(error)
                .param(due)
                .param(attempt.jobId())
                .param(attempt.number())
                .update();
    }
}
