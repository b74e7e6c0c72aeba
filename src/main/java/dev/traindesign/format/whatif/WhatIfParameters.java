package dev.traindesign.format.whatif;

import dev.traindesign.format.ParameterReader;
import dev.traindesign.format.ParametersJson;
import dev.traindesign.format.internal.json.JsonSyntax;
import dev.traindesign.model.Cost;
import dev.traindesign.model.Fault;
import dev.traindesign.model.InvalidInputException;
import dev.traindesign.model.Place;
import dev.traindesign.solver.Algorithm;
import dev.traindesign.solver.Parameters;
import dev.traindesign.solver.whatif.WhatIf;
import java.math.BigDecimal;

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
        if (given.targetGapPercent() != null) {
            throw new InvalidInputException(new Fault(
                    targetGap,
                    given.targetGapPercent().toString(),
                    "A target gap would end one side's search before the other's.",
                    "Give a time limit or a number of iterations instead."));
        }
        if (given.algorithm() == Algorithm.PAPER) {
            return given;
        }
        BigDecimal penalty = WhatIf.defaultPenalty(cost, trains);
        ParametersJson defaults = JsonSyntax.MAPPER.treeToValue(
                JsonSyntax.MAPPER.createObjectNode().put("changePenalty", penalty), ParametersJson.class);
        return ParametersJson.of(given).over(defaults).toParameters();
    }
}
