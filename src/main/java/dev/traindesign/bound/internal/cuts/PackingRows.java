package dev.traindesign.bound.internal.cuts;

import dev.traindesign.bound.internal.lp.MixedIntegerRounding;
import dev.traindesign.bound.internal.lp.WorkMeter;
import dev.traindesign.bound.internal.relaxation.Flows;
import dev.traindesign.bound.internal.relaxation.Loads;
import dev.traindesign.bound.internal.relaxation.Relaxation;
import dev.traindesign.bound.internal.relaxation.WorkingSet;
import org.jspecify.annotations.Nullable;

/**
 * Adds capacity rows in rounded measures, known in bin packing as dual-feasible functions. Trains on one move pool their
 * room, but three blocks of 4,800 tons do not go into 11,000: rounded, each takes half a train.
 */
public final class PackingRows {
    private static final CutTuning TUNING = CutTuning.DEFAULT;

    private final Relaxation relaxation;
    private final Loads loads;
    private final WorkingSet set;
    private final WorkMeter work;

    public PackingRows(Relaxation relaxation, WorkingSet set, WorkMeter work) {
        this.relaxation = relaxation;
        this.set = set;
        this.work = work;
        loads = relaxation.loads();
    }

    /** For each move, the row that the solution breaks most. Returns how many were added. */
    public int addBroken(Flows flows) {
        int added = 0;
        for (int move = 0; move < relaxation.moves().aboardCount(); move++) {
            Loads.Rounded measure = flows.trains[move] > TUNING.negligible() ? mostBroken(flows, move) : null;
            if (measure != null && set.add(relaxation.capacityRow(loads.number(measure), move))) {
                added++;
            }
        }
        return added;
    }

    private Loads.@Nullable Rounded mostBroken(Flows flows, int move) {
        Loads.Rounded best = null;
        double most = flows.trains[move] + TUNING.leastExcess();
        for (int base = Loads.FEET; base <= Loads.TONS; base++) {
            int room = relaxation.room(base, move);
            if (2 * flows.load(base, move) <= room * flows.trains[move]) {
                // No rounding more than doubles a block's share of a train.
                continue;
            }
            int steps = TUNING.packingSteps();
            for (int parts = steps + 1; parts <= steps * TUNING.mostParts(); parts++) {
                Loads.Rounded measure = new Loads.Rounded(base, room, (int) ((long) room * steps / parts) + 1);
                double trains = trainsNeeded(measure, flows, move);
                if (trains > most) {
                    most = trains;
                    best = measure;
                }
            }
        }
        return best;
    }

    private double trainsNeeded(Loads.Rounded measure, Flows flows, int move) {
        MixedIntegerRounding rounding = measure.rounding();
        double load = 0;
        for (int use = flows.first(move); use >= 0; use = flows.next(use)) {
            work.spend(8);
            load += flows.share(use) * (double) rounding.of(loads.size(measure.base(), flows.block(use)));
        }
        return load / (double) Math.max(1, rounding.limit());
    }
}
