package dev.traindesign.service.jobs.internal.queue;

import dev.traindesign.service.jobs.JobJson;
import dev.traindesign.service.jobs.JobStatus;
import dev.traindesign.service.jobs.internal.store.Job;
import dev.traindesign.service.jobs.internal.store.JobRepository;
import dev.traindesign.service.jobs.internal.store.JobViews;
import dev.traindesign.service.jobs.internal.store.Run;
import dev.traindesign.service.jobs.internal.store.RunJson;
import dev.traindesign.service.jobs.internal.store.RunRepository;
import dev.traindesign.service.web.PageOf;
import dev.traindesign.service.web.Paging;
import dev.traindesign.service.web.ProblemException;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Sort;
import org.springframework.data.jpa.domain.Specification;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** What clients do with jobs that exist: find, list, stop and delete them. None of it reads an instance or a solution. */
@Service
public class Jobs {

    /** The key under which a job's id is in the logging context. */
    public static final String LOG_KEY = "jobId";

    private static final Logger LOG = LoggerFactory.getLogger(Jobs.class);

    /** What a listed job must match. No statuses means any. */
    public record Filter(
            List<JobStatus> statuses,
            @Nullable UUID instanceId,
            @Nullable UUID experimentId,
            @Nullable String name) {

        Specification<Job> toSpecification() {
            List<Specification<Job>> all = new ArrayList<>();
            if (!statuses.isEmpty()) {
                all.add((job, query, where) -> job.get("status").in(statuses));
            }
            if (instanceId != null) {
                all.add((job, query, where) -> where.equal(job.get("instanceId"), instanceId));
            }
            if (experimentId != null) {
                all.add((job, query, where) -> where.equal(job.get("experimentId"), experimentId));
            }
            if (name != null) {
                all.add((job, query, where) -> where.equal(job.get("name"), name));
            }
            return Specification.allOf(all);
        }
    }

    private final JobRepository jobs;
    private final JobViews views;
    private final RunRepository runs;
    private final JobQueue queue;

    private final Clock clock;

    Jobs(JobRepository jobs, JobViews views, RunRepository runs, JobQueue queue, Clock clock) {
        this.jobs = jobs;
        this.views = views;
        this.runs = runs;
        this.queue = queue;

        this.clock = clock;
    }

    public JobJson get(UUID id) {
        return found(id, views.find(id));
    }

    /** Those of the jobs that still exist. */
    @Transactional(readOnly = true)
    public List<JobJson> getAll(Set<UUID> ids) {
        return views.of(jobs.findAllById(ids));
    }

    @Transactional(readOnly = true)
    public PageOf<JobJson> list(Filter filter, Paging paging) {
        Page<Job> page = jobs.findAll(
                filter.toSpecification(), paging.request(Sort.by("position").descending()));
        return PageOf.of(views.of(page.getContent()), paging, page.getTotalElements());
    }

    @Transactional(readOnly = true)
    public List<RunJson> runs(UUID id) {
        Job job = found(id, jobs.findById(id));
        return runs.findByJobIdOrderByNumber(job.id()).stream().map(Run::toJson).toList();
    }

    @Transactional
    public void stop(UUID id) {
        jobs.limitIdleTime();
        stopLocked(found(id, jobs.findLockedById(id)));
    }

    @Transactional
    public void stopLocked(Job job) {
        if (job.status().ended()) {
            return;
        }
        job.requestStop(clock.instant());
        if (job.status().ended()) {
            queue.remove(job.id());
        }
        LOG.info("Job {} is asked to stop", job.id());
    }

    /** Its worker, if it has one, finds it gone at its next report and ends the search. */
    @Transactional
    public void delete(UUID id) {
        jobs.limitIdleTime();
        deleteLocked(found(id, jobs.findLockedById(id)));
    }

    @Transactional
    public void deleteLocked(Job job) {
        if (!job.status().ended()) {
            queue.remove(job.id());
        }
        jobs.delete(job);
        LOG.info("Job {} is deleted", job.id());
    }

    private static <T> T found(UUID id, Optional<T> job) {
        return job.orElseThrow(() -> ProblemException.notFound("job", id));
    }
}
