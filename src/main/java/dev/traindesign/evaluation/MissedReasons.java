package dev.traindesign.evaluation;

import dev.traindesign.evaluation.internal.audit.Audit;
import dev.traindesign.model.Block;
import dev.traindesign.model.Instance;
import dev.traindesign.model.Limits;
import dev.traindesign.model.MissedReason;
import dev.traindesign.model.MissedReason.Code;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Says what keeps out the blocks that a plan misses and another plan might carry. It tries the proofs of {@link
 * UndeliverableBlocks} on the room that the plan leaves.
 */
final class MissedReasons {
    /** A fraction of a second: every plan that is stored on the way pays for it. */
    private static final long MOST_STEPS = 4_000_000;

    private static final String NO_ROOM =
            "This plan does not carry it, and has no room for a further train that could: ";

    private MissedReasons() {}

    /** By block id. */
    static Map<String, MissedReason> of(Instance instance, Audit audit, List<Block> missed) {
        Map<String, MissedReason> shutOut = missed.isEmpty()
                ? Map.of()
                : UndeliverableBlocks.within(roomLeft(instance, audit).withBlocks(missed), MOST_STEPS)
                        .orElse(Map.of());
        List<String> ownRules = instance.ownRules();
        Map<String, MissedReason> reasons = new HashMap<>();
        for (Block block : missed) {
            MissedReason proof = shutOut.get(block.id());
            reasons.put(
                    block.id(),
                    proof != null
                            ? noRoom(proof)
                            : ownRules.isEmpty() ? MissedReason.NOT_IN_THIS_PLAN : tooDear(instance, ownRules, block));
        }
        return reasons;
    }

    private static Instance roomLeft(Instance instance, Audit audit) {
        boolean perDirection = instance.limits().linkTrainsCounted() == Limits.LinkTrainsCounted.PER_DIRECTION;
        return instance.withStations(instance.stations().stream()
                        .map(station -> station.withOwnRules(
                                station.terminal(),
                                less(station.maxTrainsWorked(), audit.yards().trainsWorked(station.id())),
                                less(station.maxSwappedCars(), audit.yards().swappedCars(station.id())),
                                null))
                        .toList())
                .withLinks(instance.links().stream()
                        .map(link -> {
                            int forward = audit.traffic().passages(link.from(), link.to());
                            int reverse = audit.traffic().passages(link.to(), link.from());
                            return link.withMaxTrains(
                                    link.maxTrains() - (perDirection ? Math.min(forward, reverse) : forward + reverse));
                        })
                        .toList());
    }

    private static @Nullable Integer less(@Nullable Integer limit, long used) {
        return limit == null ? null : (int) (limit - used);
    }

    private static MissedReason noRoom(MissedReason proof) {
        String cause = proof.message().substring(UndeliverableBlocks.BECAUSE.length());
        return new MissedReason(
                Code.NOT_IN_THIS_PLAN,
                NO_ROOM
                        + switch (proof.code()) {
                            case LINKS_CLOSED -> "every route needs a link that is at its maxTrains.";
                            case NO_TERMINAL -> "every route needs a terminal that is at its maxTrainsWorked.";
                            case TRAINS_WORKED_LIMIT, SWAPPED_CARS_LIMIT -> cause;
                            default ->
                                "off the links that are at their maxTrains and the yards that are full, " + cause;
                        });
    }

    private static MissedReason tooDear(Instance instance, List<String> ownRules, Block block) {
        List<String> rules = new ArrayList<>(ownRules);
        rules.removeAll(List.of("missedCarCost", "maxSwaps"));
        if (block.maxSwaps() != null) {
            rules.add(0, "its maxSwaps of " + block.maxSwaps());
        }
        return new MissedReason(
                Code.NOT_IN_THIS_PLAN,
                "This plan does not carry it. Missing it costs "
                        + instance.missedCarCost(block).toPlainString()
                        + " a car (" + (block.missedCarCost() == null ? "missedCar" : "its missedCarCost")
                        + "), and the plan has no cheaper way for it"
                        + (rules.isEmpty() ? "" : " under " + String.join(", ", rules)) + ". Another plan may.");
    }
}
