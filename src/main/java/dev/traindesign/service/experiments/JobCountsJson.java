package dev.traindesign.service.experiments;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import dev.traindesign.service.jobs.JobJson;
import dev.traindesign.service.jobs.JobStatus;
import dev.traindesign.solver.StopReason;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

@Schema(name = "JobCounts", description = "Jobs by where they stand. The other counts add up to the total.")
record JobCountsJson(
        @Schema(description = "The number of jobs that were submitted.", requiredMode = REQUIRED)
        int total,

        @Schema(description = "The number of jobs that wait.", requiredMode = REQUIRED)
        int queued,

        @Schema(description = "The number of jobs that run.", requiredMode = REQUIRED)
        int running,

        @Schema(description = "The number of jobs that ran to their end.", requiredMode = REQUIRED)
        int completed,

        @Schema(description = "The number of jobs that were cancelled, or stopped early.", requiredMode = REQUIRED)
        int stopped,

        @Schema(description = "The number of jobs that failed.", requiredMode = REQUIRED)
        int failed,

        @Schema(description = "The number of jobs that have been deleted.", requiredMode = REQUIRED)
        int deleted) {
    /** A number of jobs that stand alike. */
    record Tally(JobStatus status, @Nullable StopReason stopReason, int count) {
        static Tally of(JobJson job) {
            return new Tally(job.status(), job.stopReason(), 1);
        }

        boolean ranToItsEnd() {
            return status == JobStatus.SUCCEEDED && stopReason != StopReason.STOP_REQUESTED;
        }
    }

    static JobCountsJson of(int total, List<JobJson> jobs) {
        return ofTallies(total, jobs.stream().map(Tally::of).toList());
    }

    static JobCountsJson ofTallies(int total, List<Tally> tallies) {
        int present = count(tallies, tally -> true);
        int queued = count(tallies, tally -> tally.status() == JobStatus.QUEUED);
        int running = count(tallies, tally -> tally.status() == JobStatus.RUNNING);
        int completed = count(tallies, Tally::ranToItsEnd);
        int failed = count(tallies, tally -> tally.status() == JobStatus.FAILED);
        return new JobCountsJson(
                total,
                queued,
                running,
                completed,
                present - queued - running - completed - failed,
                failed,
                total - present);
    }

    static boolean ranToItsEnd(JobJson job) {
        return Tally.of(job).ranToItsEnd();
    }

    private static int count(List<Tally> tallies, Predicate<Tally> which) {
        return tallies.stream().filter(which).mapToInt(Tally::count).sum();
    }

    JobStatus status() {
        if (queued + running > 0) {
            return running + completed + failed == 0 ? JobStatus.QUEUED : JobStatus.RUNNING;
        }
        if (failed > 0) {
            return JobStatus.FAILED;
        }
        return stopped > 0 || completed == 0 ? JobStatus.CANCELLED : JobStatus.SUCCEEDED;
    }
}
