package dev.traindesign.service.experiments;

import dev.traindesign.bound.PaperBound;
import dev.traindesign.format.ParsedInstance;
import dev.traindesign.generator.Generator;
import dev.traindesign.generator.Recipe;
import dev.traindesign.model.Instance;
import dev.traindesign.service.instances.InstanceSummaryJson;
import dev.traindesign.service.instances.Instances;
import dev.traindesign.service.instances.PaperBoundLimit;
import dev.traindesign.service.web.RequestMemory;
import dev.traindesign.solver.Algorithm;
import dev.traindesign.solver.paper.PaperSolver;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Finds an experiment's instances and their σ. That can take seconds, so it is done before the experiment's transaction. */
@Component
class Subjects {
    /** Room for any one instance within the default limits. */
    private static final long MOST_BOUND_WORK = 1_000_000_000;

    private final Instances instances;
    private final ExperimentRepository repository;
    private final RequestMemory memory;
    private final TransactionTemplate transactions;

    Subjects(
            Instances instances,
            ExperimentRepository repository,
            RequestMemory memory,
            TransactionTemplate transactions) {
        this.instances = instances;
        this.repository = repository;
        this.memory = memory;
        this.transactions = transactions;
    }

    List<Subject> of(Design design) {
        List<InstanceSummaryJson> summaries = Stream.concat(
                        design.instanceIds().stream(), design.suite().stream().map(this::stored))
                .distinct()
                .map(instances::summary)
                .toList();
        PaperBoundLimit.check(summaries, MOST_BOUND_WORK, "Split the experiment.");
        memory.reserve(summaries.stream()
                .mapToLong(InstanceSummaryJson::heapBytes)
                .max()
                .orElse(0));
        return summaries.stream().map(summary -> subject(summary, design)).toList();
    }

    private Subject subject(InstanceSummaryJson summary, Design design) {
        Instance instance = instances.load(summary.id());
        if (design.points().stream().anyMatch(point -> Algorithm.PAPER.id().equals(point.algorithm()))) {
            PaperSolver.requireCompetitionRules(instance);
        }
        return new Subject(summary.id(), summary.name(), PaperBound.of(instance).total());
    }

    private UUID stored(Recipe recipe) {
        return repository.findSuiteInstance(recipe.name()).orElseGet(() -> {
            ParsedInstance generated = new ParsedInstance(Generator.generate(recipe), List.of());
            return transactions.execute(status -> storeOnce(recipe.name(), generated));
        });
    }

    private UUID storeOnce(String name, ParsedInstance generated) {
        repository.lockSuite();
        return repository.findSuiteInstance(name).orElseGet(() -> {
            UUID id = instances.store(generated).id();
            repository.saveSuiteInstance(name, id);
            return id;
        });
    }
}
