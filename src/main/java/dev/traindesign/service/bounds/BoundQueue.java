package dev.traindesign.service.bounds;

import dev.traindesign.bound.LowerBound.State;
import java.time.Duration;
import java.util.HexFormat;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Hands each unfinished bound to one node at a time, by a lease on the database's clock. */
@Repository
class BoundQueue {
    /** Most of a bound comes this soon, so every instance gets so much before any gets more. */
    static final Duration FIRST_TURN = Duration.ofSeconds(5);

    private static final String LEASE_END = "now() + interval '15 seconds'";
    private static final String IS_USED = "exists (select from instance_bound where digest = bound.digest)";
    private static final String IS_FREE =
            "outcome is null and (lease_until is null or lease_until < now()) and " + IS_USED;
    private static final String IS_FRESH = "work_millis < " + FIRST_TURN.toMillis();

    /**
     * @param instanceId one of the instances that share the bound; null if the last was deleted just now
     * @param attempts this one, and those whose nodes fell silent or failed
     */
    record Lease(String hexDigest, UUID token, @Nullable UUID instanceId, int attempts) {
        byte[] digest() {
            return HexFormat.of().parseHex(hexDigest);
        }
    }

    private final JdbcClient jdbc;

    BoundQueue(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Takes a bound that still waits for its first turn if there is one, and the most lately wanted. */
    Optional<Lease> claim() {
        UUID token = UUID.randomUUID();
        return jdbc.sql("update bound set attempts = attempts + 1, lease_token = ?, lease_until = " + LEASE_END
                        + " where digest = (select digest from bound where " + IS_FREE
                        + " order by " + IS_FRESH + " desc, wanted_at desc limit 1 for no key update skip locked)"
                        + " returning encode(digest, 'hex'), attempts,"
                        + " (select instance_id from instance_bound where digest = bound.digest limit 1)")
                .param(token)
                .query((row, number) -> new Lease(row.getString(1), token, row.getObject(3, UUID.class), row.getInt(2)))
                .optional();
    }

    boolean anyWaitsForFirstTurn() {
        return jdbc.sql("select exists (select from bound where " + IS_FREE + " and " + IS_FRESH + ")")
                .query(Boolean.class)
                .single();
    }

    /** False if another node has taken the bound over, or its instances are gone. */
    boolean renew(Lease lease, Duration worked) {
        return update(lease, worked, "lease_until = " + LEASE_END, " and " + IS_USED);
    }

    /** Leaves the bound for later, or for another node. */
    void handBack(Lease lease, Duration worked) {
        update(lease, worked, "attempts = attempts - 1, lease_token = null, lease_until = null", "");
    }

    void end(Lease lease, Duration worked, State outcome) {
        update(lease, worked, "outcome = '" + outcome.name() + "', lease_token = null, lease_until = null", "");
    }

    private boolean update(Lease lease, Duration worked, String changes, String condition) {
        return jdbc.sql("update bound set work_millis = greatest(work_millis, ?), " + changes
                                + " where digest = ? and lease_token = ?" + condition)
                        .params(worked.toMillis(), lease.digest(), lease.token())
                        .update()
                > 0;
    }
}
