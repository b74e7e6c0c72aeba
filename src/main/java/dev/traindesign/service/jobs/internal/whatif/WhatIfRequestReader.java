package dev.traindesign.service.jobs.internal.whatif;

import dev.traindesign.evaluation.Evaluator;
import dev.traindesign.format.InputLimits;
import dev.traindesign.format.ParameterReader;
import dev.traindesign.format.ParsedInstance;
import dev.traindesign.format.StrictJson;
import dev.traindesign.format.whatif.InstanceChanges;
import dev.traindesign.format.whatif.WhatIfParameters;
import dev.traindesign.model.Faults;
import dev.traindesign.model.Instance;
import dev.traindesign.model.Place;
import dev.traindesign.model.Plan;
import dev.traindesign.model.Solution;
import dev.traindesign.service.instances.Instances;
import dev.traindesign.service.jobs.JobJson;
import dev.traindesign.service.jobs.internal.http.JobSolutions;
import dev.traindesign.service.jobs.internal.node.ResourceAllocator;
import dev.traindesign.service.jobs.internal.queue.JobRequest;
import dev.traindesign.service.jobs.internal.store.StoredStart;
import dev.traindesign.solver.Parameters;
import dev.traindesign.solver.Solvers;
import dev.traindesign.solver.internal.parameters.ParameterCatalogue;
import dev.traindesign.solver.replanning.Replan;
import dev.traindesign.solver.whatif.WhatIf;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;

/** Turns a what-if's request into its two jobs' requests. */
@Component
class WhatIfRequestReader {
    private static final int LONGEST_STEM = 180;

    private final Instances instances;
    private final JobSolutions solutions;
    private final InputLimits limits;
    private final int cores;

    WhatIfRequestReader(Instances instances, JobSolutions solutions, InputLimits limits, ResourceAllocator allocator) {
        this.instances = instances;
        this.solutions = solutions;
        this.limits = limits;
        cores = allocator.cores();
    }

    WhatIfRequest read(JobJson job, byte[] bytes) {
        Faults faults = new Faults();
        WhatIfRequestJson body = StrictJson.bind(StrictJson.parse(bytes, limits), "", WhatIfRequestJson.class, faults);
        String name = body.name() == null || body.name().isBlank()
                ? null
                : body.name().strip();
        JobRequest.checkName(name, Place.ofPointer("/name"), faults);
        // The instance is held twice, as is the plan.
        solutions.reserve(List.of(job, job));
        Solution old = solutions.read(job);
        Instance base = instances.load(job.instanceId());
        ParsedInstance changed = faults.isFaulty(Place.ofPointer("/changes"))
                ? null
                : faults.gather(() -> InstanceChanges.apply(base, body.changes(), "/changes", limits));
        Parameters parameters = faults.gather(() -> parameters(body.parameters(), old));
        faults.throwIfAny();
        Objects.requireNonNull(changed);
        Objects.requireNonNull(parameters);

        Plan plan = old.plan();
        String stem = stem(name, job);
        return new WhatIfRequest(
                job.id(),
                name,
                old.cost().total(),
                new WhatIf(base, changed.instance()).costIfItHolds(plan).orElse(null),
                new JobRequest(
                        null,
                        job.instanceId(),
                        stem + " (unchanged)",
                        parameters,
                        false,
                        null,
                        job.id(),
                        start(base, plan, parameters),
                        null),
                new JobRequest(
                        changed,
                        null,
                        stem + " (changed)",
                        parameters,
                        false,
                        null,
                        job.id(),
                        start(changed.instance(), plan, parameters),
                        null));
    }

    private Parameters parameters(@Nullable JsonNode given, Solution old) {
        ParameterReader reader = new ParameterReader(WhatIfParameters.defaultThreads(cores), cores);
        return WhatIfParameters.resolve(
                given == null ? reader : reader.json(given, "/parameters"),
                old.cost(),
                old.trains().size(),
                Place.ofPointer("/parameters/" + ParameterCatalogue.TARGET_GAP.name()));
    }

    private static @Nullable String start(Instance instance, Plan plan, Parameters parameters) {
        Replan replan = Replan.prepare(instance, plan, List.of(), Evaluator.INTERACTIVE_STEPS);
        Solvers.requireSuitable(instance, parameters, replan.start());
        return StoredStart.write(replan);
    }

    private static String stem(@Nullable String name, JobJson job) {
        String of = job.name() != null ? job.name() : job.instanceName();
        String whole = name != null ? name : of == null ? "What-if" : "What-if of " + of;
        StringBuilder stem = new StringBuilder();
        whole.codePoints().takeWhile(letter -> stem.length() < LONGEST_STEM).forEach(stem::appendCodePoint);
        return stem.toString();
    }
}
