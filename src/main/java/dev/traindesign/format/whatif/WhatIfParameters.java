package dev.traindesign.format.whatif;

import static dev.traindesign.solver.internal.parameters.ParameterCatalogue.CHANGE_PENALTY;
import static dev.traindesign.solver.internal.parameters.ParameterCatalogue.TARGET_GAP;

import dev.traindesign.format.ParameterReader;
import dev.traindesign.model.Cost;
import dev.traindesign.model.Faults;
import dev.traindesign.model.InvalidInputException;
import dev.traindesign.model.Place;
import dev.traindesign.solver.Parameters;
import dev.traindesign.solver.internal.parameters.ParameterRules;
import dev.traindesign.solver.internal.parameters.ParameterValues;
import dev.traindesign.solver.whatif.WhatIf;

/** The parameters that both of a what-if's searches get. */
public final class WhatIfParameters {
    private WhatIfParameters() {}

    /** The two searches run side by side. */
    public static int defaultThreads(int cores) {
        return Math.max(1, cores / 2);
    }

    /**
     * The reader's parameters, with the default change penalty where they have none.
     *
     * @param cost of the plan that both begin from, which has so many trains
     * @param targetGap where a target gap would have been given
     * @throws InvalidInputException with every fault
     */
    public static Parameters resolve(ParameterReader reader, Cost cost, int trains, Place targetGap) {
        Parameters given = reader.replanning(true, false).resolved();
        Faults faults = new Faults();
        new ParameterRules(parameter -> parameter.equals(TARGET_GAP) ? targetGap : reader.placeOf(parameter), faults)
                .checkWhatIf(given);
        faults.throwIfAny();
        if (given.algorithm() != CHANGE_PENALTY.algorithm()) {
            return given;
        }
        return ParameterValues.of(given)
                .over(ParameterValues.NONE.with(CHANGE_PENALTY, WhatIf.defaultPenalty(cost, trains)))
                .toParameters();
    }
}
