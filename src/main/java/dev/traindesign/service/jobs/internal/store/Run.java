package dev.traindesign.service.jobs.internal.store;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.Table;
import java.io.Serializable;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** One attempt at a job. */
@Entity
@Table(name = "job_run")
@IdClass(Run.Key.class)
public class Run {

    public record Key(UUID jobId, int number) implements Serializable {}

    @Id
    private UUID jobId;

    @Id
    private int number;

    private String worker;
    private int threads;

    @Enumerated(EnumType.STRING)
    private RunOutcome outcome;

    private @Nullable String error;
    private String costOverTime;
    private Instant startedAt;
    private @Nullable Instant endedAt;

    protected Run() {}

    public Run(Job job, String worker, int threads, Instant now) {
        jobId = job.id();
        number = job.runs();
        this.worker = worker;
        this.threads = threads;
        outcome = RunOutcome.RUNNING;
        costOverTime = "[]";
        startedAt = now;
    }

    public void used(int threadsNow) {
        threads = Math.max(threads, threadsNow);
    }

    public void trace(List<CostPoint> points) {
        costOverTime = StoredJson.write(points);
    }

    public void end(RunOutcome how, @Nullable String cause, Instant now) {
        outcome = how;
        error = cause;
        endedAt = now;
    }

    public Instant startedAt() {
        return startedAt;
    }

    public String worker() {
        return worker;
    }

    public RunJson toJson() {
        return new RunJson(
                number,
                worker,
                threads,
                outcome,
                error,
                startedAt,
                endedAt,
                List.of(StoredJson.read(costOverTime, CostPoint[].class)));
    }
}
