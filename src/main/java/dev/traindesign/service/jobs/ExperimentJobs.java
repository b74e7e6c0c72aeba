package dev.traindesign.service.jobs;

import dev.traindesign.model.Fault;
import dev.traindesign.model.InputTooLargeException;
import dev.traindesign.model.Place;
import dev.traindesign.service.instances.InstanceSummaryJson;
import dev.traindesign.service.instances.Instances;
import dev.traindesign.service.jobs.internal.node.DemandEstimator;
import dev.traindesign.service.jobs.internal.node.JobSettings;
import dev.traindesign.service.jobs.internal.queue.JobQueue;
import dev.traindesign.service.jobs.internal.queue.JobSubmitter;
import dev.traindesign.service.jobs.internal.queue.Jobs;
import dev.traindesign.service.jobs.internal.store.Job;
import dev.traindesign.service.jobs.internal.store.JobRepository;
import dev.traindesign.service.jobs.internal.store.JobViews;
import dev.traindesign.service.jobs.internal.store.NewJob;
import dev.traindesign.service.web.ProblemException;
import dev.traindesign.solver.Parameters;
import jakarta.persistence.EntityManager;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/**
 * An experiment's jobs. They wait in a line of their own, with its own bound, behind every single job. Each method joins
 * its caller's transaction.
 */
@Service
@Transactional
public class ExperimentJobs {

    /** One job to run. It keeps its number of threads, so that its result can be compared with others. */
    public record Order(UUID instanceId, String name, Parameters parameters) {}

    private final JobRepository repository;
    private final Jobs jobs;
    private final JobQueue queue;
    private final Instances instances;
    private final DemandEstimator demands;
    private final JobViews views;
    private final EntityManager entities;
    private final Clock clock;
    private final JobSettings settings;

    ExperimentJobs(
            JobRepository repository,
            Jobs jobs,
            JobQueue queue,
            Instances instances,
            DemandEstimator demands,
            JobViews views,
            EntityManager entities,
            Clock clock,
            JobSettings settings) {
        this.repository = repository;
        this.jobs = jobs;
        this.queue = queue;
        this.instances = instances;
        this.demands = demands;
        this.views = views;
        this.entities = entities;
        this.clock = clock;
        this.settings = settings;
    }

    /** Queues all the jobs or none, and gives their ids in order. */
    public List<UUID> submit(UUID experimentId, List<Order> orders) {
        Map<UUID, InstanceSummaryJson> summaries = new HashMap<>();
        Instant now = clock.instant();
        List<Job> made = new ArrayList<>();
        for (Order order : orders) {
            InstanceSummaryJson instance = summaries.computeIfAbsent(order.instanceId(), instances::summary);
            demands.checkFits(instance, order.parameters(), false);
            made.add(new Job(
                    new NewJob(
                            order.name(),
                            instance.id(),
                            instance.name(),
                            false,
                            order.parameters(),
                            false,
                            null,
                            null,
                            experimentId,
                            null),
                    null,
                    now));
        }
        repository.limitIdleTime();
        queue.lockLine(true);
        checkRoomFor(orders.size());
        made.forEach(entities::persist);
        repository.flushNewJobs();
        queue.add(made);
        return made.stream().map(Job::id).toList();
    }

    private void checkRoomFor(int count) {
        int capacity = settings.experimentQueueCapacity();
        if (count > capacity) {
            throw new InputTooLargeException(new Fault(
                    Place.WHOLE_INPUT,
                    null,
                    "The experiment has " + count + " jobs, and at most " + capacity + " may wait.",
                    "Split it, or ask the service's operator to raise TRAINDESIGN_EXPERIMENT_QUEUE_CAPACITY."));
        }
        long waiting = repository.countByStatusAndExperimentIdIsNotNull(JobStatus.QUEUED);
        if (waiting + count > capacity) {
            throw ProblemException.tooManyRequests(
                    "The experiments' queue has no room for " + count + " more job(s): " + waiting + " of at most "
                            + capacity + " are waiting. Nothing was stored; submit again later.",
                    JobSubmitter.RETRY_AFTER);
        }
    }

    /** The experiment's jobs, in the order in which they were submitted. */
    @Transactional(readOnly = true)
    public List<JobJson> of(UUID experimentId) {
        return views.of(repository.findByExperimentIdOrderByPosition(experimentId));
    }

    public void stop(UUID experimentId) {
        repository.findLockedByExperimentIdOrderByPosition(experimentId).forEach(jobs::stopLocked);
    }

    public void delete(UUID experimentId) {
        repository.findLockedByExperimentIdOrderByPosition(experimentId).forEach(jobs::deleteLocked);
        repository.flush();
    }

    /** The most threads that one job may ask for. */
    public int maxThreads() {
        return settings.coresAllowed();
    }
}
