package dev.traindesign.solver.paper;

import dev.traindesign.model.Instance;
import dev.traindesign.model.Limits;
import dev.traindesign.network.CrewPaths;
import dev.traindesign.network.Network;
import dev.traindesign.network.Prices;
import java.util.Arrays;

/**
 * What never changes during a search. A <em>slot</em> is one arc of one direction of a crew segment: a place where a
 * new train could carry a block. A direction's slots are numbered consecutively, in the order of its arcs.
 */
final class Territory {
    final Network network;
    final CrewPaths crews;
    final Prices prices;
    final Limits limits;

    private final int[] firstSlots;
    private final int[] directions;
    private final int[][] slotsOnArc;

    Territory(Instance instance) {
        network = new Network(instance);
        crews = new CrewPaths(network);
        prices = new Prices(instance);
        limits = instance.limits();
        firstSlots = new int[crews.directionCount() + 1];
        for (int direction = 0; direction < crews.directionCount(); direction++) {
            firstSlots[direction + 1] = firstSlots[direction] + crews.arcs(direction).length;
        }
        directions = new int[firstSlots[crews.directionCount()]];
        for (int direction = 0; direction < crews.directionCount(); direction++) {
            Arrays.fill(directions, firstSlots[direction], firstSlots[direction + 1], direction);
        }
        int[] counts = new int[network.arcCount()];
        for (int slot = 0; slot < directions.length; slot++) {
            counts[arc(slot)]++;
        }
        slotsOnArc = new int[counts.length][];
        Arrays.setAll(slotsOnArc, arc -> new int[counts[arc]]);
        for (int slot = directions.length - 1; slot >= 0; slot--) {
            slotsOnArc[arc(slot)][--counts[arc(slot)]] = slot;
        }
    }

    int slotCount() {
        return directions.length;
    }

    int firstSlot(int direction) {
        return firstSlots[direction];
    }

    int[] slotsOn(int arc) {
        return slotsOnArc[arc];
    }

    int direction(int slot) {
        return directions[slot];
    }

    int arc(int slot) {
        return crews.arcs(directions[slot])[slot - firstSlots[directions[slot]]];
    }

    boolean startsLeg(int slot) {
        return network.tail(arc(slot)) == crews.start(directions[slot]);
    }

    boolean endsLeg(int slot) {
        return network.head(arc(slot)) == crews.end(directions[slot]);
    }

    /** Whether a new train may stop for its one block: boarding and leaving in mid-leg are a work event each. */
    boolean allowsStops(boolean boardsMidLeg, boolean leavesMidLeg) {
        return (boardsMidLeg ? 1 : 0) + (leavesMidLeg ? 1 : 0) <= limits.workEventsPerTrain();
    }
}
