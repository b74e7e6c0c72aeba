package dev.traindesign.cli.internal.bench;

import dev.traindesign.model.Plan;
import dev.traindesign.solver.Monitor;
import dev.traindesign.solver.Progress;
import dev.traindesign.solver.SearchResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Times a search by its own clock, which starts with its creation. */
final class TrialMonitor implements Monitor {
    /** Looking at a plan holds up the search, so it is left alone at first, and then looked at ever more seldom. */
    private static final double FIRST_LOOK_SECONDS = 0.1;

    private static final double LOOK_SPACING = 1.1;

    private final Set<String> excused;
    private final @Nullable Double stopAfter;
    private final BooleanSupplier interrupted;
    private final LongSupplier nanoClock;
    private final List<Measurement.Point> trace = new ArrayList<>();
    private final long started;
    private double nextLook = FIRST_LOOK_SECONDS;
    private @Nullable Double allCarried;

    /** @param excused the blocks that need no ride */
    TrialMonitor(Set<String> excused, @Nullable Double stopAfter, BooleanSupplier interrupted, LongSupplier nanoClock) {
        this.excused = excused;
        this.stopAfter = stopAfter;
        this.interrupted = interrupted;
        this.nanoClock = nanoClock;
        started = nanoClock.getAsLong();
    }

    @Override
    public boolean stopRequested() {
        return interrupted.getAsBoolean() || (stopAfter != null && seconds() >= stopAfter);
    }

    @Override
    public void report(Progress progress, Supplier<Plan> bestPlan) {
        double now = seconds();
        if (trace.isEmpty()
                || progress.bestCost().compareTo(trace.get(trace.size() - 1).cost()) < 0) {
            trace.add(new Measurement.Point(now, progress.bestCost()));
        }
        if (allCarried == null && now >= nextLook) {
            look(bestPlan.get(), now);
            nextLook = now * LOOK_SPACING;
        }
    }

    /** Call it as soon as the solver returns. */
    Measurement finish(SearchResult result, @Nullable Double timeLimit) {
        double now = seconds();
        look(result.plan(), now);
        Double due = switch (result.stopReason()) {
            case TIME_LIMIT -> timeLimit;
            case STOP_REQUESTED -> stopAfter;
            default -> null;
        };
        return new Measurement(
                now, result.iterations(), result.stopReason(), allCarried, due == null ? null : now - due, trace);
    }

    private void look(Plan plan, double now) {
        if (allCarried == null
                && plan.itineraries().stream()
                        .allMatch(itinerary -> !itinerary.rides().isEmpty() || excused.contains(itinerary.block()))) {
            allCarried = now;
        }
    }

    private double seconds() {
        return (double) Math.max(1, nanoClock.getAsLong() - started) / 1e9;
    }
}
