package dev.traindesign.service.experiments;

import static dev.traindesign.solver.internal.parameters.ParameterCatalogue.SEED;

import dev.traindesign.format.ParametersJson;
import dev.traindesign.service.jobs.ExperimentJobs;
import dev.traindesign.service.jobs.JobStatus;
import dev.traindesign.service.web.PageOf;
import dev.traindesign.service.web.Paging;
import dev.traindesign.service.web.ProblemException;
import dev.traindesign.solver.StopReason;
import jakarta.persistence.EntityManager;
import java.time.Clock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.IntStream;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Sort;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The stored experiments. Their state is their jobs', so they survive whatever jobs survive. */
@Service
@Transactional
class Experiments {
    private static final Sort NEWEST_FIRST = Sort.by(Sort.Direction.DESC, "createdAt", "id");

    private final ExperimentRepository repository;
    private final ExperimentJobs jobs;
    private final EntityManager entities;
    private final Clock clock;

    Experiments(ExperimentRepository repository, ExperimentJobs jobs, EntityManager entities, Clock clock) {
        this.repository = repository;
        this.jobs = jobs;
        this.entities = entities;
        this.clock = clock;
    }

    /** Stores the experiment and queues all its jobs, or does neither. */
    ExperimentJson submit(Design design, List<Subject> subjects) {
        List<UUID> wanted = subjects.stream().map(Subject::instanceId).toList();
        if (repository.holdInstances(wanted).size() < wanted.size()) {
            throw ProblemException.conflict("One of the instances has just been deleted. Nothing was stored.");
        }
        UUID id = UUID.randomUUID();
        List<UUID> jobIds = jobs.submit(id, orders(design, subjects));
        int cellCount = subjects.size() * design.points().size();
        List<Cell> cells = new ArrayList<>();
        for (Subject subject : subjects) {
            for (ParametersJson point : design.points()) {
                List<UUID> own = IntStream.iterate(cells.size(), i -> i < jobIds.size(), i -> i + cellCount)
                        .mapToObj(jobIds::get)
                        .toList();
                cells.add(new Cell(subject, point, own));
            }
        }
        Experiment experiment = new Experiment(id, design.name(), cells, clock.instant());
        entities.persist(experiment);
        return experiment.withCells(jobs.of(id));
    }

    /** Seed by seed, so that every cell has figures early, and an experiment that is stopped is still even. */
    private static List<ExperimentJobs.Order> orders(Design design, List<Subject> subjects) {
        String title = Objects.requireNonNullElse(design.name(), "Experiment");
        List<ExperimentJobs.Order> orders = new ArrayList<>();
        for (long seed : design.seeds()) {
            int cell = 0;
            for (Subject subject : subjects) {
                for (ParametersJson point : design.points()) {
                    orders.add(new ExperimentJobs.Order(
                            subject.instanceId(),
                            title + ", cell " + ++cell + ", seed " + seed,
                            point.with(SEED, seed).toParameters()));
                }
            }
        }
        return orders;
    }

    @Transactional(readOnly = true)
    int jobCount(UUID id) {
        return find(id).jobCount();
    }

    @Transactional(readOnly = true)
    ExperimentJson get(UUID id) {
        return find(id).withCells(jobs.of(id));
    }

    @Transactional(readOnly = true)
    PageOf<ExperimentJson> list(Paging paging) {
        Page<Experiment> page = repository.findAll(paging.request(NEWEST_FIRST));
        Map<UUID, List<JobCountsJson.Tally>> tallies = new HashMap<>();
        if (page.hasContent()) {
            for (ExperimentRepository.JobGroup group :
                    repository.countJobs(page.map(Experiment::id).getContent())) {
                StopReason reason = group.stopReason() == null ? null : StopReason.valueOf(group.stopReason());
                tallies.computeIfAbsent(group.experimentId(), id -> new ArrayList<>())
                        .add(new JobCountsJson.Tally(JobStatus.valueOf(group.status()), reason, (int) group.count()));
            }
        }
        return PageOf.of(page.map(experiment -> experiment.toJson(
                JobCountsJson.ofTallies(experiment.jobCount(), tallies.getOrDefault(experiment.id(), List.of())),
                null)));
    }

    void stop(UUID id) {
        jobs.stop(find(id).id());
    }

    void delete(UUID id) {
        if (repository.remove(id) == 0) {
            throw notFound(id);
        }
        jobs.delete(id);
    }

    int maxThreads() {
        return jobs.maxThreads();
    }

    private Experiment find(UUID id) {
        return repository.findById(id).orElseThrow(() -> notFound(id));
    }

    private static ProblemException notFound(UUID id) {
        return ProblemException.notFound("experiment", id);
    }
}
