package dev.traindesign.service.jobs.internal.store;

import static dev.traindesign.solver.internal.parameters.ParameterCatalogue.THREADS;

import dev.traindesign.format.ParametersJson;
import dev.traindesign.model.Decimals;
import dev.traindesign.model.Solution;
import dev.traindesign.service.jobs.JobJson;
import dev.traindesign.service.jobs.JobStatus;
import dev.traindesign.solver.StopReason;
import jakarta.persistence.Column;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Objects;
import java.util.UUID;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;

/** A job, and the steps by which its status changes. Whoever changes one holds its row's lock. */
@Entity
@DynamicUpdate
public class Job {

    @Id
    private UUID id;

    @Column(insertable = false, updatable = false)
    private long position;

    @Enumerated(EnumType.STRING)
    private JobStatus status;

    private @Nullable String name;
    private UUID instanceId;
    private @Nullable String instanceName;
    private boolean ownInstance;
    private @Nullable UUID experimentId;
    private @Nullable String parameterSet;
    private @Nullable UUID startFromJob;
    private String parameters;
    private boolean flexible;
    private @Nullable String idempotencyKey;
    private @Nullable String requestDigest;

    private double progress;
    private double searchSeconds;
    private long iterations;
    private @Nullable BigDecimal bestCost;
    private @Nullable BigDecimal changeCost;
    private @Nullable BigDecimal lowerBound;
    private @Nullable BigDecimal undeliverableCost;

    private int runs;
    private int failedRuns;
    private long claim;
    private boolean stopRequested;

    @Enumerated(EnumType.STRING)
    private @Nullable StopReason stopReason;

    private @Nullable String error;
    private Instant createdAt;
    private @Nullable Instant startedAt;
    private @Nullable Instant endedAt;

    @Embedded
    private @Nullable Callback callback;

    protected Job() {}

    public Job(NewJob request, @Nullable IdempotencyKey idempotency, Instant now) {
        id = UUID.randomUUID();
        status = JobStatus.QUEUED;
        name = request.name();
        instanceId = request.instanceId();
        instanceName = request.instanceName();
        ownInstance = request.ownInstance();
        experimentId = request.experimentId();
        parameterSet = request.parameterSet();
        startFromJob = request.startFromJob();
        parameters = StoredJson.write(ParametersJson.of(request.parameters()));
        flexible = request.flexible();
        idempotencyKey = idempotency == null ? null : idempotency.key();
        requestDigest = idempotency == null ? null : idempotency.digest();
        createdAt = now;
        callback = request.callbackUrl() == null ? null : new Callback(request.callbackUrl());
    }

    /** A copy of a row, which JPA does not manage: changes to it are not stored. */
    public Job(ResultSet row) throws SQLException {
        id = row.getObject("id", UUID.class);
        position = row.getLong("position");
        status = JobStatus.valueOf(row.getString("status"));
        name = row.getString("name");
        instanceId = row.getObject("instance_id", UUID.class);
        instanceName = row.getString("instance_name");
        ownInstance = row.getBoolean("own_instance");
        experimentId = row.getObject("experiment_id", UUID.class);
        parameterSet = row.getString("parameter_set");
        startFromJob = row.getObject("start_from_job", UUID.class);
        parameters = row.getString("parameters");
        flexible = row.getBoolean("flexible");
        idempotencyKey = row.getString("idempotency_key");
        requestDigest = row.getString("request_digest");
        progress = row.getDouble("progress");
        searchSeconds = row.getDouble("search_seconds");
        iterations = row.getLong("iterations");
        bestCost = row.getBigDecimal("best_cost");
        changeCost = row.getBigDecimal("change_cost");
        lowerBound = row.getBigDecimal("lower_bound");
        undeliverableCost = row.getBigDecimal("undeliverable_cost");
        runs = row.getInt("runs");
        failedRuns = row.getInt("failed_runs");
        claim = row.getLong("claim");
        stopRequested = row.getBoolean("stop_requested");
        String reason = row.getString("stop_reason");
        stopReason = reason == null ? null : StopReason.valueOf(reason);
        error = row.getString("error");
        createdAt = Objects.requireNonNull(instant(row, "created_at"));
        startedAt = instant(row, "started_at");
        endedAt = instant(row, "ended_at");
        callback = Callback.of(row);
    }

    static @Nullable Instant instant(ResultSet row, String column) throws SQLException {
        OffsetDateTime time = row.getObject(column, OffsetDateTime.class);
        return time == null ? null : time.toInstant();
    }

    /** Whether the run that began under this claim is still the one that may write. */
    public boolean isRunningUnder(long runsClaim) {
        return status == JobStatus.RUNNING && claim == runsClaim;
    }

    public void beginRun(long newClaim, Instant now) {
        status = JobStatus.RUNNING;
        claim = newClaim;
        runs++;
        if (startedAt == null) {
            startedAt = now;
        }
    }

    public void advance(BudgetUsed used, int threads) {
        progress = Math.max(progress, used.progress());
        searchSeconds = Math.max(searchSeconds, used.seconds());
        iterations = Math.max(iterations, used.iterations());
        ParametersJson shown = parameters();
        if (flexible && !Objects.equals(shown.threads(), threads)) {
            parameters = StoredJson.write(shown.with(THREADS, threads));
        }
    }

    /** Takes the checkpoint's costs as the best, unless a better plan is stored. */
    public boolean accept(Checkpoint checkpoint) {
        BigDecimal offered = checkpoint.cost().add(checkpoint.changeCost());
        if (bestCost != null && changeCost != null && offered.compareTo(bestCost.add(changeCost)) > 0) {
            return false;
        }
        bestCost = checkpoint.cost();
        changeCost = checkpoint.changeCost();
        undeliverableCost = checkpoint.undeliverableCost();
        lowerBound = lowerBound == null ? checkpoint.lowerBound() : lowerBound.max(checkpoint.lowerBound());
        return true;
    }

    /** For a plan that comes from elsewhere, once the search has ended. */
    public void replaceCosts(BigDecimal cost, BigDecimal ofChanges) {
        bestCost = cost;
        changeCost = ofChanges;
    }

    public void succeed(StopReason reason, Instant now) {
        stopReason = reason;
        if (reason != StopReason.STOP_REQUESTED) {
            progress = 1;
        }
        end(JobStatus.SUCCEEDED, now);
    }

    public void fail(String cause, Instant now) {
        error = cause;
        end(JobStatus.FAILED, now);
    }

    /** Puts the job back in line after a run that did not finish it, unless it was asked to stop meanwhile. */
    public void requeue(Instant now) {
        status = JobStatus.QUEUED;
        if (stopRequested) {
            requestStop(now);
        }
    }

    /** A running job is ended by its worker. One that waits keeps the plan that an earlier run found, if any did. */
    public void requestStop(Instant now) {
        if (status.ended()) {
            return;
        }
        stopRequested = true;
        if (status == JobStatus.QUEUED) {
            stopReason = StopReason.STOP_REQUESTED;
            end(bestCost == null ? JobStatus.CANCELLED : JobStatus.SUCCEEDED, now);
        }
    }

    private void end(JobStatus finalStatus, Instant now) {
        status = finalStatus;
        endedAt = now;
        if (callback != null) {
            callback.fallDue(now);
        }
    }

    public void countFailedRun() {
        failedRuns++;
    }

    public void forgetFailedRuns() {
        failedRuns = 0;
    }

    /** As clients see it. The proven bound is the instance's stored one, which may be tighter than any that a run knew */
    JobJson toJson(@Nullable BigDecimal provenBound, @Nullable Integer queuePosition) {
        BigDecimal bound =
                provenBound == null ? lowerBound : lowerBound == null ? provenBound : provenBound.max(lowerBound);
        return new JobJson(
                id,
                name,
                status,
                instanceId,
                instanceName,
                experimentId,
                parameterSet,
                startFromJob,
                parameters(),
                Math.floor(progress * 1e4) / 1e4,
                plain(bestCost),
                changeCost == null || changeCost.signum() == 0 ? null : plain(changeCost),
                plain(bound),
                bestCost == null || bound == null ? null : Solution.gapPercent(bestCost, bound),
                iterations,
                used().roundedSeconds(),
                runs,
                stopRequested,
                stopReason,
                error,
                createdAt,
                startedAt,
                endedAt,
                queuePosition,
                callback == null ? null : callback.url(),
                callback == null ? null : callback.toJson(),
                bestCost == null || bound == null || undeliverableCost == null
                        ? null
                        : Solution.avoidableGapPercent(bestCost, bound, undeliverableCost));
    }

    private static @Nullable BigDecimal plain(@Nullable BigDecimal value) {
        return value == null ? null : Decimals.plain(value);
    }

    public UUID id() {
        return id;
    }

    long position() {
        return position;
    }

    public JobStatus status() {
        return status;
    }

    public UUID instanceId() {
        return instanceId;
    }

    public boolean ownsInstance() {
        return ownInstance;
    }

    public boolean inExperiment() {
        return experimentId != null;
    }

    public ParametersJson parameters() {
        return StoredJson.read(parameters, ParametersJson.class);
    }

    public boolean flexible() {
        return flexible;
    }

    public boolean answers(IdempotencyKey request) {
        return request.key().equals(idempotencyKey) && request.digest().equals(requestDigest);
    }

    public BudgetUsed used() {
        return new BudgetUsed(progress, searchSeconds, iterations);
    }

    public int runs() {
        return runs;
    }

    public int failedRuns() {
        return failedRuns;
    }

    public long claim() {
        return claim;
    }

    public boolean stopRequested() {
        return stopRequested;
    }

    public Instant createdAt() {
        return createdAt;
    }
}
