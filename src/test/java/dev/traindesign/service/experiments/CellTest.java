package dev.traindesign.service.experiments;

import static org.assertj.core.api.Assertions.assertThat;

import dev.traindesign.format.ParametersJson;
import dev.traindesign.service.jobs.JobJson;
import dev.traindesign.testing.Api;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.DeserializationFeature;

/** A cell's arithmetic, on jobs that are made up. */
class CellTest {
    private static final UUID INSTANCE = UUID.randomUUID();

    @Test
    void countsOnlyTheJobsThatRanToTheirEnd() {
        JobJson best = job("SUCCEEDED", "TIME_LIMIT", 110, 1);
        CellJson cell = summary(
                job("SUCCEEDED", "COMPLETED", 131, 4),
                best,
                job("SUCCEEDED", "TARGET_GAP", 120, 2),
                job("SUCCEEDED", "STOP_REQUESTED", 900, 9),
                job("RUNNING", null, 105, 9),
                job("FAILED", null, 900, 9));

        assertThat(cell.jobs()).isEqualTo(new JobCountsJson(7, 0, 1, 3, 1, 1, 1));
        assertThat(Stream.of(
                        cell.minCost(),
                        cell.meanCost(),
                        cell.maxCost(),
                        cell.meanSeconds(),
                        cell.gapPercent(),
                        cell.paperGapPercent()))
                .map(BigDecimal::toPlainString)
                .containsExactly("110", "120.333333", "131", "2.333", "10", "120");
        assertThat(cell.bestJobId()).isEqualTo(best.id());
    }

    @Test
    void hasNoFiguresBeforeAJobHasEnded() {
        assertThat(summary(job("RUNNING", null, 105, 9)))
                .extracting(CellJson::minCost, CellJson::meanCost, CellJson::gapPercent, CellJson::bestJobId)
                .containsOnlyNulls();
    }

    @Test
    void theStatusFollowsTheJobs() {
        assertThat(Stream.of(
                        new JobCountsJson(2, 2, 0, 0, 0, 0, 0),
                        new JobCountsJson(2, 1, 0, 0, 0, 1, 0),
                        new JobCountsJson(2, 0, 0, 0, 1, 1, 0),
                        new JobCountsJson(2, 0, 0, 1, 1, 0, 0),
                        new JobCountsJson(2, 0, 0, 1, 0, 0, 1)))
                .map(counts -> counts.status().name())
                .containsExactly("QUEUED", "RUNNING", "FAILED", "CANCELLED", "SUCCEEDED");
    }

    /** One more job of the cell has been deleted. */
    private static CellJson summary(JobJson... jobs) {
        List<UUID> ids = Stream.concat(Stream.of(jobs).map(JobJson::id), Stream.of(UUID.randomUUID()))
                .toList();
        return new Cell(new Subject(INSTANCE, "x", BigDecimal.valueOf(50)), ParametersJson.NONE, ids)
                .summarize(Stream.of(jobs).collect(Collectors.toMap(JobJson::id, job -> job)));
    }

    private static JobJson job(String status, String stopReason, int cost, double seconds) {
        Map<String, Object> fields = new HashMap<>(Map.of(
                "id",
                UUID.randomUUID(),
                "status",
                status,
                "bestCost",
                cost,
                "searchSeconds",
                seconds,
                "lowerBound",
                100));
        fields.put("stopReason", stopReason);
        return Api.JSON
                .rebuild()
                .disable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
                .build()
                .convertValue(fields, JobJson.class);
    }
}
