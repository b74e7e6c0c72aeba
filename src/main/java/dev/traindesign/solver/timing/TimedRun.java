package dev.traindesign.solver.timing;

import dev.traindesign.model.Instance;
import dev.traindesign.model.Itinerary;
import dev.traindesign.model.Plan;
import dev.traindesign.model.Train;
import dev.traindesign.model.timing.Timing;
import dev.traindesign.network.Network;
import dev.traindesign.solver.Budget;
import dev.traindesign.solver.Monitor;
import dev.traindesign.solver.Parameters;
import dev.traindesign.solver.Progress;
import dev.traindesign.solver.SearchResult;
import dev.traindesign.solver.Solver;
import dev.traindesign.solver.Start;
import dev.traindesign.solver.StopReason;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One search of a timed instance: the design of trains and rides, then an annealing of times on each thread. */
final class TimedRun {
    private static final long REPORT_NANOS = 40_000_000;

    /** The design of further trains for the blocks that pinned times leave behind, for each such block. */
    private static final int ITERATIONS_PER_HURRIED_BLOCK = 200;

    private final Solver designer;
    private final Instance instance;
    private final Timing timing;
    private final Parameters parameters;
    private final Start start;
    private final Monitor monitor;
    private final Budget budget;
    private final Network network;
    private final Fitting fitting;
    private final Incumbent incumbent;
    private long iterations;
    private Set<String> unreachedBlocks = Set.of();

    TimedRun(
            Solver designer,
            Instance instance,
            Timing timing,
            Parameters parameters,
            Start start,
            Monitor monitor,
            Budget budget) {
        this.designer = designer;
        this.instance = instance;
        this.timing = timing;
        this.parameters = parameters;
        this.start = start;
        this.monitor = monitor;
        this.budget = budget;
        network = new Network(instance);
        fitting = new Fitting(network, timing, start);
        incumbent = new Incumbent(instance, parameters, start, monitor, budget);
    }

    SearchResult run() {
        Plan plan = Objects.requireNonNullElseGet(start.plan(), () -> Plan.empty(instance));
        if (start.plan() != null) {
            incumbent.offer(quicklyTimed(plan));
            incumbent.offer(plan);
            incumbent.report(0);
        }
        double designShare = parameters.timesOnly() ? 0 : TimingParameters.DESIGN_SHARE;
        if (start.progress() < designShare) {
            plan = design(
                    plan, (designShare - start.progress()) / (1 - start.progress()), start.progress() / designShare);
        }
        List<TimeAnnealer> annealers =
                anneal(fitting.withPins(plan), Math.max(0, start.progress() - designShare) / (1 - designShare));
        annealers.forEach(annealer -> incumbent.offer(finished(annealer)));
        StopReason reason = Objects.requireNonNullElse(budget.stopReason(iterations), StopReason.COMPLETED);
        Plan best = incumbent
                .best(reason == StopReason.MAX_ITERATIONS)
                .orElseThrow(() -> annealers.get(0).clashing().isEmpty()
                        ? new IllegalStateException("The timed plan is not feasible.")
                        : TimedSolver.overFull(annealers.get(0).overFull()));
        incumbent.report(iterations);
        return new SearchResult(best, reason, iterations, budget.elapsed(), unreachedBlocks);
    }

    private Plan quicklyTimed(Plan plan) {
        TimeAnnealer annealer =
                new TimeAnnealer(network, fitting.withPins(plan), start.pinnedTrains(), false, parameters.seed());
        annealer.improveQuickly();
        return finished(annealer);
    }

    /** With {@code timesOnly} nothing may be given up, so clashes can remain. */
    private Plan finished(TimeAnnealer annealer) {
        if (parameters.timesOnly()) {
            annealer.finish();
            return annealer.plan();
        }
        return fitting.feasible(annealer, parameters.seed());
    }

    private Plan design(Plan from, double share, double progress) {
        Instance design = DesignInstance.of(instance, timing, from);
        Double seconds = parameters.timeLimitSeconds();
        Long most = parameters.maxIterations();
        SearchResult result = designer.solve(
                design,
                parameters.withBudget(
                        seconds == null ? null : Math.max(0, seconds * share - budget.elapsedNanos() / 1e9),
                        most == null ? null : (long) Math.ceil((double) most * share),
                        parameters.threads()),
                new Start(
                        start.plan() == null ? null : from.withoutTimes(),
                        start.pinnedTrains(),
                        start.earlierTrains().stream().map(Train::withoutTimes).toList(),
                        progress),
                new Monitor() {
                    @Override
                    public boolean stopRequested() {
                        return monitor.stopRequested();
                    }

                    @Override
                    public void report(Progress designed, Supplier<Plan> bestPlan) {
                        incumbent.preview(() -> quicklyTimed(bestPlan.get()));
                        incumbent.report(designed.iterations());
                    }
                });
        iterations = result.iterations();
        unreachedBlocks = result.unreachedBlocks();
        Set<String> hurried = fitting.hurriedBlocks(result.plan());
        return hurried.isEmpty() ? result.plan() : withFurtherTrains(design, fitting.withPins(result.plan()), hurried);
    }

    /** The design knows no times, so it may load blocks where a pinned train does not stand. They get trains of their own. */
    private Plan withFurtherTrains(Instance design, Plan plan, Set<String> blocks) {
        Plan further = designer.solve(
                        DesignInstance.beside(design, plan, blocks),
                        Parameters.ofIterations(
                                parameters.algorithm(),
                                (long) ITERATIONS_PER_HURRIED_BLOCK * blocks.size(),
                                parameters.seed()),
                        Start.FROM_NOTHING,
                        new Monitor() {
                            @Override
                            public boolean stopRequested() {
                                return budget.isCutShort();
                            }
                        })
                .plan();
        Set<String> taken = Stream.concat(plan.trains().stream(), start.earlierTrains().stream())
                .map(Train::id)
                .collect(Collectors.toSet());
        Iterator<String> unused = IntStream.iterate(1, i -> i + 1)
                .mapToObj(i -> "t" + i)
                .filter(id -> !taken.contains(id))
                .iterator();
        Map<String, String> ids = new HashMap<>();
        List<Train> trains = new ArrayList<>(plan.trains());
        further.trains()
                .forEach(train ->
                        trains.add(train.withoutTimes().withId(ids.computeIfAbsent(train.id(), id -> unused.next()))));
        Map<String, Itinerary> carried = further.itineraries().stream()
                .collect(Collectors.toMap(
                        Itinerary::block,
                        block -> block.withRides(block.rides().stream()
                                .map(ride -> ride.withTrain(Objects.requireNonNull(ids.get(ride.train()))))
                                .toList())));
        return plan.withTrains(trains)
                .withItineraries(plan.itineraries().stream()
                        .map(block -> carried.getOrDefault(block.block(), block))
                        .toList());
    }

    /** Each thread cools its own copy through the rest of the budget, the calling thread among them. */
    private List<TimeAnnealer> anneal(Plan plan, double progress) {
        int threads = parameters.threads();
        List<TimeAnnealer> annealers = IntStream.range(0, budget.isCutShort() ? 1 : threads)
                .mapToObj(thread -> new TimeAnnealer(
                        network, plan, start.pinnedTrains(), !parameters.timesOnly(), parameters.seed() + thread))
                .toList();
        if (annealers.get(0).hasNothingToDecide()) {
            return annealers;
        }
        long designed = iterations;
        List<CompletableFuture<Long>> others = annealers.stream()
                .skip(1)
                .map(annealer -> CompletableFuture.supplyAsync(
                        () -> cool(annealer, designed, progress, false), task -> new Thread(task, "timing").start()))
                .toList();
        try {
            iterations = cool(annealers.get(0), designed, progress, true);
        } catch (RuntimeException | Error e) {
            budget.end();
            throw e;
        } finally {
            others.forEach(CompletableFuture::join);
        }
        return annealers;
    }

    /** Returns the iterations so far, reckoning that all threads make as many as this one. */
    private long cool(TimeAnnealer annealer, long designed, double progress, boolean reports) {
        double usual = annealer.usualFirstTemperature();
        double first =
                parameters.timesOnly() ? Objects.requireNonNullElse(parameters.initialTemperature(), usual) : usual;
        double usualLast = first * TimingParameters.LAST_TEMPERATURE;
        double last = parameters.timesOnly()
                ? Objects.requireNonNullElse(parameters.finalTemperature(), usualLast)
                : usualLast;
        long most = Objects.requireNonNullElse(parameters.maxIterations(), Long.MAX_VALUE);
        double began = budget.spent(designed);
        long done = designed;
        long nextReport = 0;
        while (budget.stopReason(done) == null) {
            double cooled = progress + (1 - progress) * (budget.spent(done) - began) / (1 - began);
            int batch = (int) Math.min(
                    annealer.roundMoves() / TimingParameters.MOVES_PER_ITERATION + 1,
                    (most - done - 1) / parameters.threads() + 1);
            double quench = Math.min(1, Math.max(0, 1 - cooled) / TimingParameters.QUENCH_SHARE);
            annealer.round(
                    batch * TimingParameters.MOVES_PER_ITERATION,
                    quench * first * StrictMath.pow(last / first, cooled));
            done += Math.min((long) batch * parameters.threads(), most - done);
            if (reports && budget.elapsedNanos() >= nextReport) {
                incumbent.preview(() -> quicklyTimed(annealer.plan()));
                incumbent.report(done);
                nextReport = budget.elapsedNanos() + REPORT_NANOS;
            }
        }
        return done;
    }
}
