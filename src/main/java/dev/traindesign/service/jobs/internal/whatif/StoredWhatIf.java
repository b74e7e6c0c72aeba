package dev.traindesign.service.jobs.internal.whatif;

import dev.traindesign.evaluation.DifferenceRange;
import dev.traindesign.format.ComparisonJson.DifferenceRangeJson;
import dev.traindesign.model.Decimals;
import dev.traindesign.service.jobs.JobJson;
import dev.traindesign.service.jobs.JobStatus;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A what-if's row. How far it has come is told by its two jobs. */
@Entity
@Table(name = "what_if")
class StoredWhatIf {
    @Id
    private UUID id;

    private UUID jobId;
    private UUID baseJobId;
    private UUID changedJobId;
    private @Nullable String name;
    private BigDecimal oldCost;
    private @Nullable BigDecimal oldCostIfChanged;
    private boolean exchanged;
    private Instant createdAt;

    protected StoredWhatIf() {}

    StoredWhatIf(WhatIfRequest request, JobJson base, JobJson changed) {
        id = UUID.randomUUID();
        jobId = request.jobId();
        baseJobId = base.id();
        changedJobId = changed.id();
        name = request.name();
        oldCost = request.oldCost();
        oldCostIfChanged = request.oldCostIfChanged();
        createdAt = base.createdAt();
    }

    UUID id() {
        return id;
    }

    UUID baseJobId() {
        return baseJobId;
    }

    UUID changedJobId() {
        return changedJobId;
    }

    boolean exchanged() {
        return exchanged;
    }

    void markExchanged() {
        exchanged = true;
    }

    WhatIfJson toJson(JobJson base, JobJson changed) {
        return new WhatIfJson(
                id,
                name,
                status(List.of(base.status(), changed.status())),
                Math.floor((base.progress() + changed.progress()) / 2 * 1e4) / 1e4,
                jobId,
                baseJobId,
                changedJobId,
                base.parameters(),
                Decimals.plain(oldCost),
                oldCostIfChanged == null ? null : Decimals.plain(oldCostIfChanged),
                exchanged ? base.bestCost() : null,
                exchanged ? changed.bestCost() : null,
                exchanged ? Decimals.plain(cost(changed).subtract(cost(base))) : null,
                exchanged
                        ? DifferenceRangeJson.of(
                                DifferenceRange.of(cost(base), bound(base), cost(changed), bound(changed)))
                        : null,
                base.error() != null ? base.error() : changed.error(),
                createdAt);
    }

    private JobStatus status(List<JobStatus> sides) {
        if (exchanged) {
            return JobStatus.SUCCEEDED;
        }
        if (sides.contains(JobStatus.FAILED)) {
            return JobStatus.FAILED;
        }
        if (sides.contains(JobStatus.CANCELLED)) {
            return JobStatus.CANCELLED;
        }
        return sides.stream().allMatch(JobStatus.QUEUED::equals) ? JobStatus.QUEUED : JobStatus.RUNNING;
    }

    private static BigDecimal cost(JobJson ended) {
        return Objects.requireNonNull(ended.bestCost());
    }

    private static BigDecimal bound(JobJson ended) {
        return Objects.requireNonNull(ended.lowerBound());
    }
}
