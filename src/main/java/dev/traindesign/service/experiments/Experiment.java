package dev.traindesign.service.experiments;

import dev.traindesign.service.jobs.JobJson;
import jakarta.persistence.CollectionTable;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.OrderColumn;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

@Entity
class Experiment {
    @Id
    private UUID id;

    private @Nullable String name;
    private int jobCount;
    private Instant createdAt;

    @ElementCollection
    @CollectionTable(name = "experiment_cell", joinColumns = @JoinColumn(name = "experiment_id"))
    @OrderColumn(name = "position")
    private List<Cell> cells;

    protected Experiment() {}

    Experiment(UUID id, @Nullable String name, List<Cell> cells, Instant createdAt) {
        this.id = id;
        this.name = name;
        this.cells = new ArrayList<>(cells);
        this.createdAt = createdAt;
        jobCount = cells.stream().mapToInt(cell -> cell.jobIds().size()).sum();
    }

    UUID id() {
        return id;
    }

    int jobCount() {
        return jobCount;
    }

    /** @param jobs those that have not been deleted */
    ExperimentJson withCells(List<JobJson> jobs) {
        Map<UUID, JobJson> byId = jobs.stream().collect(Collectors.toMap(JobJson::id, job -> job));
        return toJson(
                JobCountsJson.of(jobCount, jobs),
                cells.stream().map(cell -> cell.summarize(byId)).toList());
    }

    ExperimentJson toJson(JobCountsJson jobs, @Nullable List<CellJson> summaries) {
        return new ExperimentJson(id, name, jobs.status(), jobs, createdAt, summaries);
    }
}
