package dev.traindesign.service.experiments;

import dev.traindesign.format.InputLimits;
import dev.traindesign.format.JsonOutput;
import dev.traindesign.format.ParametersJson;
import dev.traindesign.format.StrictJson;
import dev.traindesign.model.Decimals;
import dev.traindesign.model.Solution;
import dev.traindesign.service.jobs.JobJson;
import jakarta.persistence.Embeddable;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One instance at one point of the grid, with a job for each seed. */
@Embeddable
class Cell {
    /** An average is as exact as an instance's own figures. */
    private static final int MEAN_PLACES = Decimals.MAX_PLACES;

    private UUID instanceId;
    private @Nullable String instanceName;
    private BigDecimal paperBound;
    private String parameters;
    private UUID[] jobIds;

    protected Cell() {}

    Cell(Subject subject, ParametersJson point, List<UUID> jobIds) {
        instanceId = subject.instanceId();
        instanceName = subject.name();
        paperBound = subject.paperBound();
        parameters = new String(JsonOutput.compact(point), StandardCharsets.UTF_8);
        this.jobIds = jobIds.toArray(UUID[]::new);
    }

    List<UUID> jobIds() {
        return List.of(jobIds);
    }

    CellJson summarize(Map<UUID, JobJson> jobsById) {
        List<JobJson> jobs = Stream.of(jobIds)
                .flatMap(id -> Stream.ofNullable(jobsById.get(id)))
                .toList();
        // A job that was stopped early would spoil the mean.
        List<JobJson> results = jobs.stream()
                .filter(JobCountsJson::ranToItsEnd)
                .sorted(Comparator.comparing(Cell::cost))
                .toList();
        JobJson best = results.isEmpty() ? null : results.get(0);
        BigDecimal minimum = best == null ? null : cost(best);
        BigDecimal lowerBound = jobs.stream()
                .flatMap(job -> Stream.ofNullable(job.lowerBound()))
                .max(Comparator.naturalOrder())
                .orElse(null);
        return new CellJson(
                instanceId,
                instanceName,
                StrictJson.read(parameters.getBytes(StandardCharsets.UTF_8), InputLimits.DEFAULT, ParametersJson.class),
                JobCountsJson.of(jobIds.length, jobs),
                minimum,
                mean(results, Cell::cost, MEAN_PLACES),
                best == null ? null : cost(results.get(results.size() - 1)),
                mean(results, job -> BigDecimal.valueOf(job.searchSeconds()), 3),
                lowerBound,
                gap(minimum, lowerBound),
                Decimals.plain(paperBound),
                gap(minimum, paperBound),
                best == null ? null : best.id(),
                jobs.stream().map(JobJson::id).toList());
    }

    private static BigDecimal cost(JobJson job) {
        return Objects.requireNonNull(job.bestCost());
    }

    private static @Nullable BigDecimal mean(List<JobJson> jobs, Function<JobJson, BigDecimal> figure, int places) {
        return jobs.stream()
                .map(figure)
                .reduce(BigDecimal::add)
                .map(sum -> Decimals.plain(sum.divide(BigDecimal.valueOf(jobs.size()), places, RoundingMode.HALF_EVEN)))
                .orElse(null);
    }

    private static @Nullable BigDecimal gap(@Nullable BigDecimal cost, @Nullable BigDecimal bound) {
        return cost == null || bound == null ? null : Solution.gapPercent(cost, bound);
    }
}
