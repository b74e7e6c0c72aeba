package dev.traindesign.service.jobs.internal.node;

import dev.traindesign.model.Fault;
import dev.traindesign.model.InputTooLargeException;
import dev.traindesign.model.Place;
import dev.traindesign.service.instances.InstanceSummaryJson;
import dev.traindesign.service.jobs.internal.store.Job;
import dev.traindesign.solver.Parameters;
import dev.traindesign.solver.Solvers;
import java.util.Locale;
import org.springframework.stereotype.Component;

/** Works out what a job needs of this node, from its instance's size alone. */
@Component
public class DemandEstimator {

    /** A job that has failed this often may be what kills its node, and must not take others with it again. */
    private static final int FAILED_RUNS_BEFORE_RUNNING_ALONE = 3;

    private final ResourceAllocator allocator;
    private final boolean runsJobs;

    DemandEstimator(ResourceAllocator allocator, JobSettings settings) {
        this.allocator = allocator;
        runsJobs = settings.workerCount() > 0;
    }

    /** One that can never be met is cut down to the whole node, so that its run can begin and fail with the cause. */
    public ResourceAllocator.Demand of(Job job, InstanceSummaryJson instance) {
        Parameters parameters = job.parameters().toParameters();
        int least = leastThreads(parameters, job.flexible());
        int most = job.flexible() ? allocator.cores() : least;
        while (most > least && heapBytes(instance, parameters, most) > allocator.heapBytes()) {
            most--;
        }
        boolean alone = job.failedRuns() >= FAILED_RUNS_BEFORE_RUNNING_ALONE;
        return new ResourceAllocator.Demand(
                least,
                most,
                alone ? allocator.heapBytes() : Math.min(allocator.heapBytes(), heapBytes(instance, parameters, most)));
    }

    /**
     * A node that runs no jobs cannot know the others' heaps, and refuses none.
     *
     * @throws InputTooLargeException if the job could not run here even alone
     */
    public void checkFits(InstanceSummaryJson instance, Parameters parameters, boolean flexible) {
        int threads = leastThreads(parameters, flexible);
        long needed = heapBytes(instance, parameters, threads);
        if (runsJobs && needed > allocator.heapBytes()) {
            throw new InputTooLargeException(new Fault(
                    Place.WHOLE_INPUT,
                    null,
                    String.format(
                            Locale.ROOT,
                            "A search of this instance on %d thread(s) needs about %,d MB of heap, and this node has %,d MB for searches.",
                            threads,
                            (needed >> 20) + 1,
                            allocator.heapBytes() >> 20),
                    (threads > 1 ? "Ask for fewer threads, or ask" : "Ask")
                            + " the service's operator for a larger heap (java -Xmx)."));
        }
    }

    private static int leastThreads(Parameters parameters, boolean flexible) {
        return flexible ? 1 : parameters.threads();
    }

    private static long heapBytes(InstanceSummaryJson instance, Parameters parameters, int threads) {
        return instance.heapBytes()
                + solutionBytes(instance)
                + Solvers.heapBytes(
                        parameters.algorithm(),
                        instance.stationCount(),
                        instance.linkCount(),
                        instance.crewSegmentCount(),
                        instance.blockCount(),
                        threads);
    }

    /** About the heap that one solution takes, as objects and as JSON. */
    public static long solutionBytes(InstanceSummaryJson instance) {
        return 3_000L * instance.blockCount() + 500L * instance.linkCount();
    }
}
