package dev.traindesign.service.jobs.internal.http;

import dev.traindesign.format.ComparisonJson;
import dev.traindesign.format.FileFormat;
import dev.traindesign.format.SolutionFiles;
import dev.traindesign.model.Solution;
import dev.traindesign.service.instances.InstanceSummaryJson;
import dev.traindesign.service.instances.Instances;
import dev.traindesign.service.jobs.JobJson;
import dev.traindesign.service.jobs.internal.node.DemandEstimator;
import dev.traindesign.service.jobs.internal.store.JobRepository;
import dev.traindesign.service.jobs.internal.store.StoredJson;
import dev.traindesign.service.web.ProblemException;
import dev.traindesign.service.web.RequestMemory;
import java.math.BigDecimal;
import java.util.List;
import org.springframework.stereotype.Component;

/** Reads jobs' solutions for a request, once there is heap for them. */
@Component
public class JobSolutions {

    private final JobRepository jobs;
    private final Instances instances;
    private final RequestMemory memory;

    JobSolutions(JobRepository jobs, Instances instances, RequestMemory memory) {
        this.jobs = jobs;
        this.instances = instances;
        this.memory = memory;
    }

    /** The solution, with the tightest bound known now. */
    Solution of(JobJson job) {
        reserve(List.of(job));
        return read(job);
    }

    byte[] file(JobJson job, FileFormat format) {
        Solution solution = of(job);
        return format == FileFormat.JSON
                ? SolutionFiles.json(solution)
                : SolutionFiles.write(instances.load(job.instanceId()), solution, format);
    }

    ComparisonJson compare(JobJson before, JobJson after) {
        reserve(List.of(before, after));
        return ComparisonJson.of(
                instances.load(before.instanceId()), read(before), instances.load(after.instanceId()), read(after));
    }

    /** Answers the request with 409 if one of them has no solution. */
    public void reserve(List<JobJson> wanted) {
        long bytes = 0;
        for (JobJson job : wanted) {
            if (job.bestCost() == null) {
                throw ProblemException.conflict(whyNone(job));
            }
            InstanceSummaryJson instance = instances.summary(job.instanceId());
            bytes += instance.heapBytes() + 2 * DemandEstimator.solutionBytes(instance);
        }
        memory.reserve(bytes);
    }

    /** For a caller that has reserved the heap. */
    public Solution read(JobJson job) {
        Solution stored = StoredJson.readSolution(
                jobs.findSolution(job.id()).orElseThrow(() -> ProblemException.notFound("job", job.id())));
        BigDecimal bound = job.lowerBound();
        return bound == null ? stored : stored.withLowerBound(bound.max(stored.lowerBound()));
    }

    private static String whyNone(JobJson job) {
        return switch (job.status()) {
            case QUEUED, RUNNING ->
                "The job " + job.id()
                        + " has no solution yet. Ask again once it shows a bestCost, or wait for its end with GET /jobs/"
                        + job.id() + "?waitSeconds=60.";
            case FAILED -> "The job " + job.id() + " failed before it had a solution. " + job.error();
            case CANCELLED, SUCCEEDED ->
                "The job " + job.id() + " was cancelled before it had a solution. Submit it again.";
        };
    }
}
