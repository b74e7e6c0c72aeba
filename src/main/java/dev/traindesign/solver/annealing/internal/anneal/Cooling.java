package dev.traindesign.solver.annealing.internal.anneal;

import static dev.traindesign.solver.annealing.internal.anneal.CoolingParameters.TUNED;

import dev.traindesign.network.Prices;
import dev.traindesign.solver.Parameters;
import dev.traindesign.solver.annealing.internal.problem.CostScale;
import dev.traindesign.solver.annealing.internal.problem.EarlierTrains;
import dev.traindesign.solver.annealing.internal.state.Draft;
import dev.traindesign.solver.annealing.internal.state.Snapshot;
import java.util.function.Consumer;

/**
 * The temperature of one thread's annealing. It first seeks the heat at which the set of legs is just fluid, then falls
 * geometrically, and ends with a quench.
 */
public final class Cooling {
    /** Makes the moves final. */
    public interface Committer {
        void afterMove(int mark, long rise);

        default void afterStep() {}
    }

    private final CostScale scale;
    private final boolean adapts;
    private final double hottest;
    private final double cold;
    private double hot;

    /** Temperatures that the parameters give are kept to. */
    Cooling(CostScale scale, Prices prices, Parameters parameters, EarlierTrains earlier) {
        this.scale = scale;
        Double initial = parameters.initialTemperature();
        Double last = parameters.finalTemperature();
        adapts = initial == null;
        // Heat well above the change penalty would only melt the earlier trains.
        hottest = earlier.isPriced()
                ? Math.min(TUNED.hottest() * scale.leg(), Math.max(scale.split(), (double) earlier.penalty()))
                : TUNED.hottest() * scale.leg();
        hot = initial == null ? Math.min(hottest, scale.leg() / 2) : scaled(initial, prices);
        cold = last == null ? Math.min(hot, TUNED.coldest() * scale.cold()) : scaled(last, prices);
    }

    private static double scaled(double money, Prices prices) {
        return Math.max(1e-9, money / prices.decimal(1).doubleValue());
    }

    public double cold() {
        return cold;
    }

    public static Committer alone(Draft draft) {
        return (mark, rise) -> draft.commit();
    }

    /** Anneals the draft, and passes on some of the plans on the way that are cheaper than the best so far. */
    public void run(
            Annealer annealer,
            ThreadBudget budget,
            CoolingBudget length,
            Committer committer,
            long bestCost,
            Consumer<Snapshot> onBetterPlan) {
        Draft draft = annealer.draft;
        long best = bestCost;
        // A snapshot takes time in proportion to the instance, so large ones take them more seldom.
        long snapshotDue = 0;
        for (double progress = length.progress(); progress < 1 && !budget.isOver(); progress = length.progress()) {
            step(annealer, budget, committer, progress);
            if (budget.moves() >= snapshotDue && draft.cost() < best) {
                best = draft.cost();
                onBetterPlan.accept(new Snapshot(draft));
                snapshotDue = budget.moves() + draft.problem.blocks.size() / 16;
            }
        }
    }

    /** Makes a batch of moves at the temperature for this much progress, from 0 to 1. */
    private void step(Annealer annealer, ThreadBudget budget, Committer committer, double progress) {
        double temperature = at(progress);
        Draft draft = annealer.draft;
        draft.trains.spreadStartPrice(
                Math.max(0, Math.min(1, (TUNED.gatheredAt() - progress) / (TUNED.gatheredAt() - TUNED.spreadUntil()))));
        int risingLegChanges = 0;
        for (int i = 0; i < TUNED.movesPerStep() && budget.next(); i++) {
            long cost = draft.cost();
            long travel = draft.legs.cost();
            int mark = draft.mark();
            annealer.iterate(temperature);
            risingLegChanges += draft.cost() > cost && draft.legs.cost() != travel ? 1 : 0;
            committer.afterMove(mark, draft.cost() - cost);
        }
        committer.afterStep();
        draft.trains.spreadStartPrice(0);
        if (adapts && progress < TUNED.heatedAt()) {
            hot *= 1 + 0.1 * Math.max(-2, 1 - risingLegChanges / TUNED.fluidChanges());
            hot = Math.min(hottest, Math.max(scale.leg() / 10, hot));
        }
    }

    private double at(double progress) {
        if (progress >= TUNED.cooledAt()) {
            return cold / 3;
        }
        double from = Math.max(hot, cold);
        return from
                * StrictMath.pow(
                        cold / from,
                        Math.max(0, (progress - TUNED.heatedAt()) / (TUNED.cooledAt() - TUNED.heatedAt())));
    }
}
