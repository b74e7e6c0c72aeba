package dev.traindesign.solver.paper;

import java.util.List;

/** The paper's NEIGHBOR: moves one block. */
final class Neighbours {
    private final LivePlan plan;
    private final CrewSelection crewSelection;
    private final RouteSearch routeSearch;

    Neighbours(LivePlan plan, CrewSelection crewSelection, RouteSearch routeSearch) {
        this.plan = plan;
        this.crewSelection = crewSelection;
        this.routeSearch = routeSearch;
    }

    /**
     * Changes the plan to a neighbour, for the caller to commit or roll back. If the block has none in this
     * neighbourhood, the plan is as it was and the answer is false.
     */
    boolean move(LiveBlock block, Neighbourhood neighbourhood) {
        List<LiveRide> before = block.rides;
        plan.unload(block);
        for (LiveRide ride : before) {
            if (ride.train().inPlan() && ride.train().riders.isEmpty()) {
                plan.remove(ride.train());
            }
        }
        List<LiveRide> rides = switch (neighbourhood) {
            case N1 -> crewSelection.cover(block.shortestPath);
            case N2 -> routeSearch.find(block, before, false);
            case N3 -> routeSearch.find(block, before, true);
        };
        if (!rides.isEmpty() && plan.carry(block, rides)) {
            return true;
        }
        plan.rollBack();
        return false;
    }
}
