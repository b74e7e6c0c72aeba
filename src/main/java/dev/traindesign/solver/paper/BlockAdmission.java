package dev.traindesign.solver.paper;

import dev.traindesign.model.Block;
import dev.traindesign.model.Instance;
import java.util.List;

/**
 * Step 1 as the generator's test of feasibility. It keeps a plan that carries every block admitted so far, and admits
 * another only if Steps 1.1 and 1.3 can add it to that plan.
 */
public final class BlockAdmission {
    private final Territory territory;
    private final Distances distances;
    private final LivePlan plan;
    private final TrainAssignment assignment;

    /** The railroad's own blocks are ignored. */
    public BlockAdmission(Instance railroad) {
        territory = new Territory(railroad);
        distances = new Distances(territory);
        plan = new LivePlan(territory, List.of());
        assignment = new TrainAssignment(plan, new CrewSelection(territory, new NewTrains(territory, plan)));
    }

    /** Quickest when successive blocks share a destination. */
    public boolean admit(Block block) {
        LiveBlock live = new LiveBlock(territory, block);
        live.shortestPath = distances.shortestPath(live);
        return assignment.assign(live);
    }

    /** Lets more trains run on the link with this place in the railroad's list. */
    public void raiseTrainLimit(int link, int trains) {
        plan.raiseTrainLimit(link, trains);
    }
}
