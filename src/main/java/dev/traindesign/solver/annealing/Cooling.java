package dev.traindesign.solver.annealing;

import dev.traindesign.network.Prices;
import dev.traindesign.solver.Parameters;

/**
 * The temperature of one thread's annealing. It first seeks the heat at which the set of legs is just fluid, then falls
 * geometrically, and ends with a quench.
 */
final class Cooling {
    private static final double HEATED = 0.08;
    private static final double COOLED = 0.97;
    private static final int MOVES_PER_STEP = 100;

    /** How many of a step's moves change the legs uphill when the plan is just fluid. */
    private static final double FLUID = 2;

    /** A start's price is spread over its train's work events and rides until here, and gathered again by the next. */
    private static final double SPREAD = 0.3;

    private static final double GATHERED = 0.95;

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
                ? Math.min(4 * scale.leg(), Math.max(scale.split(), (double) earlier.penalty()))
                : 4 * scale.leg();
        hot = initial == null ? Math.min(hottest, scale.leg() / 2) : scaled(initial, prices);
        cold = last == null ? Math.min(hot, scale.cold()) : scaled(last, prices);
    }

    private static double scaled(double money, Prices prices) {
        return Math.max(1e-9, money / prices.decimal(1).doubleValue());
    }

    double cold() {
        return cold;
    }

    /** Makes a batch of moves at the temperature for this much progress, from 0 to 1. */
    void step(Annealer annealer, Pace pace, double progress) {
        double temperature = at(progress);
        Draft draft = annealer.draft;
        draft.trains.spreadStartPrice(Math.max(0, Math.min(1, (GATHERED - progress) / (GATHERED - SPREAD))));
        int risingLegChanges = 0;
        for (int i = 0; i < MOVES_PER_STEP && pace.next(); i++) {
            long cost = draft.cost();
            long travel = draft.legs.cost();
            annealer.move(temperature);
            draft.commit();
            risingLegChanges += draft.cost() > cost && draft.legs.cost() != travel ? 1 : 0;
        }
        draft.trains.spreadStartPrice(0);
        if (adapts && progress < HEATED) {
            hot *= 1 + 0.1 * Math.max(-2, 1 - risingLegChanges / FLUID);
            hot = Math.min(hottest, Math.max(scale.leg() / 10, hot));
        }
    }

    private double at(double progress) {
        if (progress >= COOLED) {
            return cold / 3;
        }
        double from = Math.max(hot, cold);
        return from * StrictMath.pow(cold / from, Math.max(0, (progress - HEATED) / (COOLED - HEATED)));
    }
}
