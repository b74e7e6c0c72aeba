package dev.traindesign.evaluation;

import dev.traindesign.model.Cost;
import dev.traindesign.model.Solution;
import dev.traindesign.model.Solution.BlockDetail;
import dev.traindesign.model.Solution.RideDetail;
import dev.traindesign.model.Solution.TrainDetail;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What changed from one solution to another. They may be of different instances; blocks are matched by id. */
public record Comparison(
        Cost before,
        Cost after,
        int keptTrains,
        int alteredTrains,
        int unchangedBlocks,
        List<TrainChange> trains,
        List<BlockChange> blocks) {
    public Comparison {
        trains = List.copyOf(trains);
        blocks = List.copyOf(blocks);
    }

    /** A train that is not in both solutions with the same id, route, crew changes and times. */
    public record TrainChange(
            TrainKind kind,
            String id,
            @Nullable TrainDetail before,
            @Nullable TrainDetail after) {}

    public enum TrainKind {
        ADDED,
        DROPPED,
        REROUTED,
        RENAMED,
        RETIMED
    }

    /** A block that does not ride the same trains between the same stations in both solutions. */
    public record BlockChange(
            BlockKind kind,
            String id,
            @Nullable BlockDetail before,
            @Nullable BlockDetail after) {}

    public enum BlockKind {
        ADDED,
        DROPPED,
        REROUTED,
        RESIZED,
        NOW_CARRIED,
        NOW_MISSED
    }

    public static Comparison of(Solution before, Solution after) {
        TrainMatching matching =
                new TrainMatching(before.plan().trains(), after.plan().trains());
        Map<String, String> earlierIds = new HashMap<>(matching.earlierIds());
        List<TrainChange> trains = trainChanges(before, after, earlierIds);
        List<BlockChange> blocks = blockChanges(before, after, earlierIds);
        int changed =
                (int) blocks.stream().filter(block -> block.after() != null).count();
        return new Comparison(
                before.cost(),
                after.cost(),
                matching.kept(),
                matching.altered(),
                after.blocks().size() - changed,
                trains,
                blocks);
    }

    /** After less before. */
    public Cost difference() {
        return after.minus(before);
    }

    /** Adds the rerouted trains to the earlier ids, which hold the kept ones. */
    private static List<TrainChange> trainChanges(Solution before, Solution after, Map<String, String> earlierIds) {
        Map<String, TrainDetail> left = new LinkedHashMap<>();
        before.trains().forEach(train -> left.put(train.train().id(), train));
        Map<String, TrainDetail> kept = new HashMap<>();
        earlierIds.forEach((id, earlierId) -> kept.put(id, Objects.requireNonNull(left.remove(earlierId))));
        List<TrainChange> changes = new ArrayList<>();
        for (TrainDetail train : after.trains()) {
            String id = train.train().id();
            if (kept.containsKey(id)) {
                if (!id.equals(earlierIds.get(id))) {
                    changes.add(new TrainChange(TrainKind.RENAMED, id, kept.get(id), train));
                } else if (!train.train().equals(kept.get(id).train())) {
                    changes.add(new TrainChange(TrainKind.RETIMED, id, kept.get(id), train));
                }
            } else if (left.containsKey(id)) {
                earlierIds.put(id, id);
                changes.add(new TrainChange(TrainKind.REROUTED, id, left.remove(id), train));
            } else {
                changes.add(new TrainChange(TrainKind.ADDED, id, null, train));
            }
        }
        left.forEach((id, train) -> changes.add(new TrainChange(TrainKind.DROPPED, id, train, null)));
        return changes;
    }

    private static List<BlockChange> blockChanges(Solution before, Solution after, Map<String, String> earlierIds) {
        Map<String, BlockDetail> left = new LinkedHashMap<>();
        before.blocks().forEach(block -> left.put(block.id(), block));
        List<BlockChange> changes = new ArrayList<>();
        for (BlockDetail block : after.blocks()) {
            BlockDetail earlier = left.remove(block.id());
            BlockKind kind = earlier == null ? BlockKind.ADDED : kind(earlier, block, earlierIds);
            if (kind != null) {
                changes.add(new BlockChange(kind, block.id(), earlier, block));
            }
        }
        left.forEach((id, block) -> changes.add(new BlockChange(BlockKind.DROPPED, id, block, null)));
        return changes;
    }

    private static @Nullable BlockKind kind(BlockDetail before, BlockDetail after, Map<String, String> earlierIds) {
        if (before.missedReason() == null && after.missedReason() != null) {
            return BlockKind.NOW_MISSED;
        }
        if (before.missedReason() != null && after.missedReason() == null) {
            return BlockKind.NOW_CARRIED;
        }
        boolean sameRides = before.rides().size() == after.rides().size()
                && IntStream.range(0, after.rides().size())
                        .allMatch(i -> same(before.rides().get(i), after.rides().get(i), earlierIds));
        if (!sameRides) {
            return BlockKind.REROUTED;
        }
        return before.cars() == after.cars() ? null : BlockKind.RESIZED;
    }

    private static boolean same(RideDetail before, RideDetail after, Map<String, String> earlierIds) {
        return before.ride().train().equals(earlierIds.get(after.ride().train()))
                && before.from().equals(after.from())
                && before.to().equals(after.to())
                && before.miles().compareTo(after.miles()) == 0;
    }
}
