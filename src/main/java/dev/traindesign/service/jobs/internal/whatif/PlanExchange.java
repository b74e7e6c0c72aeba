package dev.traindesign.service.jobs.internal.whatif;

import dev.traindesign.evaluation.Solutions;
import dev.traindesign.model.Instance;
import dev.traindesign.model.Plan;
import dev.traindesign.model.Solution;
import dev.traindesign.service.instances.Instances;
import dev.traindesign.service.jobs.JobJson;
import dev.traindesign.service.jobs.internal.http.JobSolutions;
import dev.traindesign.service.jobs.internal.store.Job;
import dev.traindesign.service.jobs.internal.store.JobRepository;
import dev.traindesign.service.jobs.internal.store.StoredJson;
import dev.traindesign.service.jobs.internal.store.StoredStart;
import dev.traindesign.service.web.ProblemException;
import dev.traindesign.solver.whatif.WhatIf;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * A what-if's last step, once both its jobs have succeeded: each takes the other's plan where that is cheaper. It is
 * stored whole or not at all, and by the first to get there, so any node may try it at any time.
 */
@Component
class PlanExchange {
    private final WhatIfRepository whatIfs;
    private final JobRepository jobs;
    private final JobSolutions solutions;
    private final Instances instances;
    private final TransactionTemplate transactions;

    /** A job's new solution, in its stored form. */
    private record Taken(BigDecimal cost, BigDecimal changeCost, String json) {}

    PlanExchange(
            WhatIfRepository whatIfs,
            JobRepository jobs,
            JobSolutions solutions,
            Instances instances,
            TransactionTemplate transactions) {
        this.whatIfs = whatIfs;
        this.jobs = jobs;
        this.solutions = solutions;
        this.instances = instances;
        this.transactions = transactions;
    }

    void run(UUID id, JobJson base, JobJson changed) {
        solutions.reserve(List.of(base, changed));
        Solution without = solutions.read(base);
        Solution with = solutions.read(changed);
        WhatIf whatIf = new WhatIf(instances.load(base.instanceId()), instances.load(changed.instanceId()));
        WhatIf.Plans plans = whatIf.exchange(new WhatIf.Plans(without.plan(), with.plan()));
        Taken byBase = taken(base, whatIf.base(), without, plans.base());
        Taken byChanged = taken(changed, whatIf.changed(), with, plans.changed());
        transactions.executeWithoutResult(transaction -> {
            jobs.limitIdleTime();
            // Jobs first, as when one is deleted and takes the what-if with it.
            Job baseJob = lock(base);
            Job changedJob = lock(changed);
            whatIfs.findLockedById(id).filter(row -> !row.exchanged()).ifPresent(row -> {
                store(baseJob, byBase);
                store(changedJob, byChanged);
                row.markExchanged();
            });
        });
    }

    /** Null if the job keeps its own plan. */
    private @Nullable Taken taken(JobJson job, Instance instance, Solution own, Plan plan) {
        if (plan.equals(own.plan())) {
            return null;
        }
        Solution solution = StoredStart.read(jobs.findStart(job.id()).orElseThrow(() -> gone(job)))
                .describe(
                        new Solutions(instance).of(plan, own.lowerBound(), own.paperBound()),
                        job.parameters().changePenalty());
        return new Taken(
                solution.cost().total(),
                Objects.requireNonNull(solution.replanning()).changeCost(),
                StoredJson.writeSolution(solution));
    }

    private Job lock(JobJson job) {
        return jobs.findLockedById(job.id()).orElseThrow(() -> gone(job));
    }

    private void store(Job job, @Nullable Taken taken) {
        if (taken != null) {
            job.replaceCosts(taken.cost(), taken.changeCost());
            jobs.saveSolution(job.id(), taken.json());
        }
    }

    private static ProblemException gone(JobJson job) {
        return ProblemException.notFound("job", job.id());
    }
}
