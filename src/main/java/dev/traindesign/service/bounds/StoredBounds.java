package dev.traindesign.service.bounds;

import dev.traindesign.bound.LowerBound;
import dev.traindesign.bound.LowerBound.Method;
import dev.traindesign.bound.LowerBound.State;
import dev.traindesign.format.BoundJson;
import dev.traindesign.model.Decimals;
import dev.traindesign.service.jobs.ProvenBounds;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The bounds in the database. Instances with the same content share one, and it only ever rises. */
@Repository
class StoredBounds implements ProvenBounds {
    private final JdbcClient jdbc;

    StoredBounds(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    @Override
    public Map<UUID, BigDecimal> of(Collection<UUID> instanceIds) {
        Map<UUID, BigDecimal> bounds = new HashMap<>();
        jdbc.sql("""
                        select instance_id, lower_bound from instance_bound join bound using (digest)
                        where instance_id = any(cast(? as uuid[])) and lower_bound is not null""")
                .param(instanceIds.stream().map(UUID::toString).collect(Collectors.joining(",", "{", "}")))
                .query(row -> {
                    bounds.put(row.getObject(1, UUID.class), Decimals.plain(row.getBigDecimal(2)));
                });
        return bounds;
    }

    /** Call it outside any transaction. It does nothing for an instance that is gone. */
    @Override
    public void wanted(UUID instanceId) {
        try {
            // Updating the row also keeps it from being swept away before the link is made.
            jdbc.sql("""
                            with wanted as (
                                insert into bound (digest, wanted_at)
                                select coalesce((select digest from instance_bound where instance_id = :id), sha256(json)), now()
                                from instance_content where instance_id = :id
                                on conflict (digest) do update set wanted_at = now()
                                returning digest)
                            insert into instance_bound (instance_id, digest) select :id, digest from wanted
                            on conflict do nothing""").param("id", instanceId).update();
        } catch (DataIntegrityViolationException deletedMeanwhile) {
            // Nobody can ask for its bound any more.
        }
    }

    /** Empty until a first bound is stored. */
    Optional<BoundJson> find(UUID instanceId) {
        return jdbc.sql("""
                        select lower_bound, method, work_millis,
                               coalesce(outcome, case when lease_until > now() then 'TIGHTENING' else 'QUEUED' end)
                        from instance_bound join bound using (digest)
                        where instance_id = ? and lower_bound is not null""")
                .param(instanceId)
                .query((row, number) -> BoundJson.of(
                        new LowerBound(row.getBigDecimal(1), Method.valueOf(row.getString(2))),
                        State.valueOf(row.getString(4)),
                        Duration.ofMillis(row.getLong(3))))
                .optional();
    }

    /** A bound is true whoever proved it, so this needs no lease. */
    void raise(byte[] digest, LowerBound bound) {
        jdbc.sql("""
                        update bound set lower_bound = :value, method = :method
                        where digest = :digest and (lower_bound is null or lower_bound < :value)""")
                .param("value", bound.value())
                .param("method", bound.method().name())
                .param("digest", digest)
                .update();
    }

    /** Empty if the instance is gone, or was never wanted. */
    Optional<byte[]> digestOf(UUID instanceId) {
        return jdbc.sql("select digest from instance_bound where instance_id = ?")
                .param(instanceId)
                .query((row, number) -> row.getBytes(1))
                .optional();
    }

    /** Removes the bounds whose instances have all been deleted. */
    void sweep() {
        jdbc.sql("""
                        delete from bound where wanted_at < now() - interval '1 minute'
                        and not exists (select from instance_bound where digest = bound.digest)""").update();
    }
}
