package dev.traindesign.service.jobs.internal.queue;

import dev.traindesign.format.ParsedInstance;
import dev.traindesign.service.instances.InstanceSummaryJson;
import dev.traindesign.service.instances.Instances;
import dev.traindesign.service.jobs.JobJson;
import dev.traindesign.service.jobs.JobStatus;
import dev.traindesign.service.jobs.internal.node.DemandEstimator;
import dev.traindesign.service.jobs.internal.node.JobMetrics;
import dev.traindesign.service.jobs.internal.node.JobSettings;
import dev.traindesign.service.jobs.internal.store.IdempotencyKey;
import dev.traindesign.service.jobs.internal.store.Job;
import dev.traindesign.service.jobs.internal.store.JobRepository;
import dev.traindesign.service.jobs.internal.store.JobViews;
import dev.traindesign.service.jobs.internal.store.KnownBounds;
import dev.traindesign.service.jobs.internal.store.NewJob;
import dev.traindesign.service.web.ProblemException;
import jakarta.persistence.EntityManager;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Service;
import org.springframework.transaction.TransactionStatus;
import org.springframework.transaction.support.TransactionCallback;
import org.springframework.transaction.support.TransactionTemplate;

/** Accepts single jobs. The instance, the job and its place in line are stored in one transaction, or not at all. */
@Service
public class JobSubmitter {

    private static final Logger LOG = LoggerFactory.getLogger(JobSubmitter.class);

    public static final Duration RETRY_AFTER = Duration.ofSeconds(5);

    /** The job, and whether an earlier submission with the same key made it. */
    public record Accepted(JobJson job, boolean replayed) {}

    /** Submissions that wait for the line's lock must leave connections for polls and heartbeats. */
    private final Semaphore turns = new Semaphore(3, true);

    private final JobRepository jobs;
    private final JobQueue queue;
    private final Instances instances;
    private final DemandEstimator demands;
    private final KnownBounds bounds;
    private final JobViews views;
    private final JobMetrics metrics;
    private final EntityManager entities;
    private final TransactionTemplate transactions;
    private final Clock clock;
    private final int queueCapacity;

    JobSubmitter(
            JobRepository jobs,
            JobQueue queue,
            Instances instances,
            DemandEstimator demands,
            KnownBounds bounds,
            JobViews views,
            JobMetrics metrics,
            EntityManager entities,
            TransactionTemplate transactions,
            Clock clock,
            JobSettings settings) {
        this.jobs = jobs;
        this.queue = queue;
        this.instances = instances;
        this.demands = demands;
        this.bounds = bounds;
        this.views = views;
        this.metrics = metrics;
        this.entities = entities;
        this.transactions = transactions;
        this.clock = clock;
        queueCapacity = settings.queueCapacity();
    }

    /** The request is read only if it may be accepted: a repeat or an overload costs no parsing. */
    public Accepted submit(@Nullable IdempotencyKey idempotency, Supplier<JobRequest> reading) {
        Optional<Job> earlier = earlierOrRoom(idempotency);
        if (earlier.isPresent()) {
            return new Accepted(views.of(List.of(earlier.get())).get(0), true);
        }
        JobRequest request = reading.get();
        Accepted accepted = inTurn(transaction -> store(request, idempotency, transaction));
        if (!accepted.replayed()) {
            announce(accepted.job());
        }
        return accepted;
    }

    /**
     * Queues all the jobs or none. They get in if one would.
     *
     * @param group stores what holds them together, in the same transaction
     */
    public <T> T submitTogether(List<JobRequest> requests, Function<List<JobJson>, T> group) {
        List<JobJson> accepted = new ArrayList<>();
        T result = inTurn(transaction -> {
            List<InstanceSummaryJson> stored =
                    requests.stream().map(this::storedInstance).toList();
            jobs.limitIdleTime();
            queue.lockLine(false);
            earlierOrRoom(null);
            for (int i = 0; i < requests.size(); i++) {
                accepted.addAll(views.of(List.of(insert(requests.get(i), stored.get(i), null))));
            }
            return group.apply(accepted);
        });
        accepted.forEach(this::announce);
        return result;
    }

    private <T> T inTurn(TransactionCallback<T> work) {
        turns.acquireUninterruptibly();
        try {
            return Objects.requireNonNull(transactions.execute(work));
        } finally {
            turns.release();
        }
    }

    private void announce(JobJson job) {
        LOG.info("Job {} is accepted", job.id());
        bounds.wanted(job.instanceId());
    }

    /** A large instance is written before the line's lock is taken, so that it holds up nobody. */
    private InstanceSummaryJson storedInstance(JobRequest request) {
        ParsedInstance sent = request.instance();
        InstanceSummaryJson instance =
                sent != null ? instances.store(sent) : instances.summary(Objects.requireNonNull(request.instanceId()));
        demands.checkFits(instance, request.parameters(), request.flexible());
        return instance;
    }

    private Accepted store(JobRequest request, @Nullable IdempotencyKey idempotency, TransactionStatus transaction) {
        InstanceSummaryJson instance = storedInstance(request);
        jobs.limitIdleTime();
        queue.lockLine(false);
        Optional<Job> rival = earlierOrRoom(idempotency);
        if (rival.isPresent()) {
            transaction.setRollbackOnly();
        }
        Job job = rival.orElseGet(() -> insert(request, instance, idempotency));
        return new Accepted(views.of(List.of(job)).get(0), rival.isPresent());
    }

    /** The job that the key has already made, or empty if there is room for a new one. */
    private Optional<Job> earlierOrRoom(@Nullable IdempotencyKey idempotency) {
        // Counted first: if a twin of this request has just taken the last place, its key is then seen too.
        boolean full = jobs.countByStatusAndExperimentIdIsNull(JobStatus.QUEUED) >= queueCapacity;
        if (idempotency != null) {
            Optional<Job> earlier = jobs.findByIdempotencyKey(idempotency.key());
            if (earlier.isPresent()) {
                if (!earlier.get().answers(idempotency)) {
                    throw new ProblemException(
                            HttpStatus.UNPROCESSABLE_CONTENT,
                            "This " + IdempotencyKey.HEADER + " was used for a different request, which made the job "
                                    + earlier.get().id() + ". Send that request unchanged, or use a new key.");
                }
                return earlier;
            }
        }
        if (full) {
            metrics.refused();
            throw ProblemException.tooManyRequests(
                    "The queue is full: " + queueCapacity
                            + " job(s) are waiting. Nothing was stored; submit again later.",
                    RETRY_AFTER);
        }
        return Optional.empty();
    }

    private Job insert(JobRequest request, InstanceSummaryJson instance, @Nullable IdempotencyKey idempotency) {
        Job job = new Job(
                new NewJob(
                        request.name(),
                        instance.id(),
                        instance.name(),
                        request.instance() != null,
                        request.parameters(),
                        request.flexible(),
                        request.parameterSet(),
                        request.startFromJob(),
                        null,
                        request.callbackUrl()),
                idempotency,
                clock.instant());
        entities.persist(job);
        jobs.flushNewJobs();
        if (request.start() != null) {
            jobs.saveStart(job.id(), request.start());
        }
        queue.add(List.of(job));
        return job;
    }
}
