package dev.traindesign.bound;

import dev.traindesign.bound.LowerBound.Method;
import dev.traindesign.bound.LowerBound.State;
import dev.traindesign.bound.internal.branching.Portfolio;
import dev.traindesign.bound.internal.lp.WorkMeter;
import dev.traindesign.evaluation.UndeliverableBlocks;
import dev.traindesign.model.Instance;
import dev.traindesign.model.MissedReason;
import dev.traindesign.network.CrewPaths;
import dev.traindesign.network.Network;
import java.math.BigDecimal;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** Proves ever higher bounds for an instance, on the calling thread. The same instance gives the same sequence. */
public final class Tightening {
    private static final long MOST_HEAP = 1L << 30;
    private static final long MOST_TRACING_STEPS = 50_000_000;

    private final Consumer<LowerBound> listener;
    private LowerBound best;
    private BigDecimal unavoidable = BigDecimal.ZERO;

    private Tightening(LowerBound quick, Consumer<LowerBound> listener) {
        this.listener = listener;
        best = quick;
    }

    /** The heap that lets an instance of this size reach its best bound. Less gives a weaker one. */
    public static long heapBytes(int links, int crewSegments, int blocks) {
        return Math.min(MOST_HEAP, (16L << 20) + 16_000L * links + 8_000L * crewSegments + 64_000L * blocks);
    }

    /** That heap, but no more than a third of this JVM's. */
    public static long heapBytes(Instance instance) {
        return Math.min(
                Runtime.getRuntime().maxMemory() / 3,
                heapBytes(
                        instance.links().size(),
                        instance.crewSegments().size(),
                        instance.blocks().size()));
    }

    /**
     * Runs until it can prove no more, or is asked to stop.
     *
     * @param stopRequested asked about once a millisecond after the quick bound; it may sleep, to leave the core to others
     * @param listener told of the quick bound, and then of each higher one
     * @return {@code COMPLETED}, {@code STOP_REQUESTED} or {@code TOO_LARGE}
     */
    public static State run(
            Instance instance, long heapBytes, BooleanSupplier stopRequested, Consumer<LowerBound> listener) {
        return run(instance, heapBytes, new WorkMeter(stopRequested, Long.MAX_VALUE), listener);
    }

    static State run(Instance instance, long heapBytes, WorkMeter work, Consumer<LowerBound> listener) {
        LowerBound quick = LowerBound.quick(instance);
        listener.accept(quick);
        try {
            work.spend(1);
            return new Tightening(quick, listener).tighten(instance, heapBytes, work);
        } catch (WorkMeter.Stopped stopped) {
            return State.STOP_REQUESTED;
        }
    }

    /** Every plan pays for the undeliverable blocks, so they are priced apart, and blunt no tolerance. */
    private State tighten(Instance whole, long heapBytes, WorkMeter work) {
        Map<String, MissedReason> undeliverable =
                UndeliverableBlocks.within(whole, MOST_TRACING_STEPS).orElse(Map.of());
        Instance instance = whole.withBlocks(whole.blocks().stream()
                .filter(block -> !undeliverable.containsKey(block.id()))
                .toList());
        unavoidable = UndeliverableBlocks.cost(whole, undeliverable.keySet());
        work.spend(1);
        Network network = new Network(instance);
        CrewPaths crews = new CrewPaths(network);
        BigDecimal quick = undeliverable.isEmpty() ? best.value() : QuickBound.of(network, crews);
        offer(quick, Method.SHORTEST_PATHS);
        Portfolio portfolio = new Portfolio(
                network,
                crews,
                quick,
                work,
                (bound, branched) -> offer(bound, branched ? Method.BRANCH_AND_BOUND : Method.LAGRANGIAN_RELAXATION));
        return portfolio.run(heapBytes) ? State.COMPLETED : State.TOO_LARGE;
    }

    private void offer(BigDecimal avoidable, Method method) {
        BigDecimal value = avoidable.add(unavoidable);
        if (value.compareTo(best.value()) > 0) {
            best = new LowerBound(value, method);
            listener.accept(best);
        }
    }
}
