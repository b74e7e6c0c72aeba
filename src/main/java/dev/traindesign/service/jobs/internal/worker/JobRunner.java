package dev.traindesign.service.jobs.internal.worker;

import dev.traindesign.model.Ids;
import dev.traindesign.model.Instance;
import dev.traindesign.model.InvalidInputException;
import dev.traindesign.model.Plan;
import dev.traindesign.service.instances.Instances;
import dev.traindesign.service.jobs.internal.node.DemandEstimator;
import dev.traindesign.service.jobs.internal.node.JobMetrics;
import dev.traindesign.service.jobs.internal.node.ResourceAllocator;
import dev.traindesign.service.jobs.internal.store.Job;
import dev.traindesign.service.jobs.internal.store.JobRepository;
import dev.traindesign.service.jobs.internal.store.KnownBounds;
import dev.traindesign.service.jobs.internal.store.StoredJson;
import dev.traindesign.service.jobs.internal.store.StoredStart;
import dev.traindesign.service.jobs.internal.worker.RunStore.Verdict;
import dev.traindesign.solver.Parameters;
import dev.traindesign.solver.Start;
import dev.traindesign.solver.replanning.Replan;
import java.time.Duration;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/** Takes a job that a worker has claimed through one run: admission, loading, the search, and the cause if it fails. */
@Component
public class JobRunner {

    private static final Logger LOG = LoggerFactory.getLogger(JobRunner.class);

    /** How long a job waits for this node's cores and heap, before it is offered to the other nodes again. */
    private static final Duration ADMISSION_PATIENCE = Duration.ofSeconds(2);

    private static final int LONGEST_CAUSE = 1000;

    private final JobRepository jobs;
    private final RunStore store;
    private final Instances instances;
    private final ResourceAllocator allocator;
    private final DemandEstimator demands;
    private final KnownBounds bounds;
    private final JobMetrics metrics;
    private final Set<SearchSupervisor> running = ConcurrentHashMap.newKeySet();
    private volatile boolean closing;

    JobRunner(
            JobRepository jobs,
            RunStore store,
            Instances instances,
            ResourceAllocator allocator,
            DemandEstimator demands,
            KnownBounds bounds,
            JobMetrics metrics) {
        this.jobs = jobs;
        this.store = store;
        this.instances = instances;
        this.allocator = allocator;
        this.demands = demands;
        this.bounds = bounds;
        this.metrics = metrics;
    }

    void open() {
        closing = false;
    }

    /** Has every run hand its job back. */
    void close() {
        closing = true;
        running.forEach(SearchSupervisor::stopSearch);
    }

    /** Tells {@code onRefusal} when the job is about to go back in line because it did not fit here, or failed here */
    public Verdict run(Claim claim, Runnable onRefusal) {
        OutageRetry retry = new OutageRetry();
        try {
            Job job = retry.untilAnswered(() -> jobs.findById(claim.jobId())).orElse(null);
            if (job == null || job.status().ended()) {
                return Verdict.OVER;
            }
            ResourceAllocator.Demand demand =
                    demands.of(job, retry.untilAnswered(() -> instances.summary(job.instanceId())));
            try (ResourceAllocator.Share share = allocator.request(demand)) {
                boolean admitted = share.awaitAdmission(ADMISSION_PATIENCE) && !closing;
                Verdict verdict = admitted
                        ? attempt(claim, job.flexible() ? share.due() : demand.leastThreads(), share, retry)
                        : Verdict.REQUEUED;
                if (verdict == Verdict.REQUEUED) {
                    onRefusal.run();
                }
                return verdict;
            }
        } catch (InterruptedException e) {
            LOG.warn("Shut down before the job could be handed back; it will be taken up from its last checkpoint");
            Thread.currentThread().interrupt();
            return Verdict.SUPERSEDED;
        }
    }

    private Verdict attempt(Claim claim, int threads, ResourceAllocator.Share share, OutageRetry retry)
            throws InterruptedException {
        Verdict begun = retry.untilAnswered(() -> store.begin(claim, threads));
        if (!begun.stillOurs()) {
            return begun;
        }
        try {
            return search(claim, share, retry);
        } catch (ExecutionException e) {
            return fail(claim, Objects.requireNonNullElse(e.getCause(), e), retry);
        } catch (RuntimeException | Error e) {
            return fail(claim, e, retry);
        }
    }

    private Verdict search(Claim claim, ResourceAllocator.Share share, OutageRetry retry)
            throws InterruptedException, ExecutionException {
        UUID id = claim.jobId();
        Job job = retry.untilAnswered(() -> jobs.findById(id)).orElse(null);
        if (job == null) {
            return Verdict.OVER;
        }
        UUID instanceId = job.instanceId();
        Parameters parameters = job.parameters().toParameters();
        demands.checkFits(retry.untilAnswered(() -> instances.summary(instanceId)), parameters, job.flexible());
        bounds.wanted(instanceId);
        Instance instance = retry.untilAnswered(() -> instances.load(instanceId));
        Replan replan = retry.untilAnswered(() -> jobs.findStart(id))
                .map(StoredStart::read)
                .orElse(Replan.FROM_NOTHING);
        Plan checkpoint = retry.untilAnswered(() -> jobs.findSolution(id))
                .map(json -> StoredJson.readSolution(json).plan())
                .orElse(null);
        Start first = replan.start();
        Start start = first.withProgress(job.used().progress(), checkpoint != null ? checkpoint : first.plan());

        SearchSupervisor supervisor = new SearchSupervisor(
                claim,
                new SearchInput(instance, parameters, job.flexible(), replan, start, job.used()),
                share,
                store,
                retry,
                metrics,
                () -> bounds.of(instanceId));
        running.add(supervisor);
        try {
            if (closing) {
                supervisor.stopSearch();
            }
            return supervisor.run();
        } finally {
            running.remove(supervisor);
        }
    }

    private Verdict fail(Claim claim, Throwable thrown, OutageRetry retry) throws InterruptedException {
        LOG.error("The run failed", thrown);
        String cause = describe(thrown);
        return retry.untilAnswered(() -> store.fail(claim, cause));
    }

    private static String describe(Throwable thrown) {
        if (thrown instanceof CompletionException && thrown.getCause() != null) {
            return describe(thrown.getCause());
        }
        if (thrown instanceof OutOfMemoryError) {
            return "The search ran out of memory. Give the node a larger heap (java -Xmx), or the job fewer threads.";
        }
        String text = thrown instanceof InvalidInputException refusal
                ? refusal.faults().get(0).message() + " "
                        + refusal.faults().get(0).remedy()
                : thrown.toString();
        StringBuilder shown = new StringBuilder();
        text.codePoints()
                .limit(LONGEST_CAUSE)
                .forEach(character -> shown.appendCodePoint(Ids.isPrintable(character) ? character : ' '));
        return shown.toString();
    }
}
