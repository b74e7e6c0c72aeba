package dev.traindesign.solver.paper;

import java.util.ArrayList;
import java.util.List;

/** A plan as it stood. Routes and rides never change, so it only has to remember which they were. */
record Snapshot(List<LiveTrain> trains, List<List<LiveRide>> rides, long cost) {
    static Snapshot of(LivePlan plan, List<LiveBlock> blocks) {
        List<List<LiveRide>> rides = new ArrayList<>(blocks.size());
        for (LiveBlock block : blocks) {
            rides.add(block.rides);
        }
        return new Snapshot(new ArrayList<>(plan.trains()), rides, plan.cost());
    }

    /** Makes the plan equal to this one. */
    void restore(LivePlan plan, List<LiveBlock> blocks) {
        plan.clear(blocks);
        boolean feasible = true;
        for (LiveTrain train : trains) {
            feasible &= plan.add(train);
        }
        for (int i = 0; i < blocks.size(); i++) {
            feasible &= plan.carry(blocks.get(i), rides.get(i));
        }
        if (!feasible) {
            throw new IllegalArgumentException("The plan to start from breaks a limit. Repair it first.");
        }
        plan.commit();
    }
}
