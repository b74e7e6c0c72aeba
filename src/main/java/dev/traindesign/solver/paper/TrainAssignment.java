package dev.traindesign.solver.paper;

import dev.traindesign.network.Network;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Steps 1.2 and 1.3: puts the blocks in order, and each on the trains of an earlier one or else on its own. */
final class TrainAssignment {
    /** A carried block whose path has a certain arc at this offset. */
    private record Host(LiveBlock block, int offset) {}

    private final LivePlan plan;
    private final CrewSelection crewSelection;
    private final Map<Integer, List<Host>> hostsByArc = new HashMap<>();

    TrainAssignment(LivePlan plan, CrewSelection crewSelection) {
        this.plan = plan;
        this.crewSelection = crewSelection;
    }

    /** Step 1.2: the longest path first, then the commonest origin and destination, then the most cars. */
    static List<LiveBlock> inOrder(Network network, List<LiveBlock> blocks) {
        record Ranked(LiveBlock block, long miles, long alike, int cars) {}
        Function<LiveBlock, List<Integer>> ends = block -> List.of(block.origin, block.destination);
        Map<List<Integer>, Long> alike = blocks.stream().collect(Collectors.groupingBy(ends, Collectors.counting()));
        return blocks.stream()
                .map(block -> new Ranked(
                        block,
                        Arrays.stream(block.shortestPath)
                                .mapToLong(network::miles)
                                .sum(),
                        alike.getOrDefault(ends.apply(block), 0L),
                        block.cars))
                .sorted(Comparator.comparingLong(Ranked::miles)
                        .thenComparingLong(Ranked::alike)
                        .thenComparingInt(Ranked::cars)
                        .reversed())
                .map(Ranked::block)
                .toList();
    }

    /** Step 1.3 for one block. If the limits leave no way, it stays missed and the answer is false. */
    boolean assign(LiveBlock block) {
        int[] path = block.shortestPath;
        if (path.length == 0 || !(joinEarlierBlock(block) || tryToCarry(block, crewSelection.cover(path)))) {
            return false;
        }
        for (int offset = 0; offset < path.length; offset++) {
            hostsByArc.computeIfAbsent(path[offset], arc -> new ArrayList<>()).add(new Host(block, offset));
        }
        return true;
    }

    private boolean joinEarlierBlock(LiveBlock block) {
        int[] path = block.shortestPath;
        for (Host host : hostsByArc.getOrDefault(path[0], List.of())) {
            int[] hostPath = host.block.shortestPath;
            int end = host.offset + path.length;
            if (end <= hostPath.length
                    && Arrays.equals(path, 0, path.length, hostPath, host.offset, end)
                    && tryToCarry(block, slice(host.block.rides, host.offset, end))) {
                return true;
            }
        }
        return false;
    }

    /** The part of an itinerary between two offsets of its path. */
    private static List<LiveRide> slice(List<LiveRide> rides, int from, int to) {
        List<LiveRide> slice = new ArrayList<>();
        int offset = 0;
        for (LiveRide ride : rides) {
            int pickup = ride.pickup() + Math.max(0, from - offset);
            int setOut = Math.min(ride.setOut(), ride.pickup() + to - offset);
            if (pickup < setOut) {
                slice.add(new LiveRide(ride.train(), pickup, setOut));
            }
            offset += ride.setOut() - ride.pickup();
        }
        return slice;
    }

    private boolean tryToCarry(LiveBlock block, List<LiveRide> rides) {
        if (!rides.isEmpty() && plan.carry(block, rides)) {
            plan.commit();
            return true;
        }
        plan.rollBack();
        return false;
    }
}
