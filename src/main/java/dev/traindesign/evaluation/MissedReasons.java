package dev.traindesign.evaluation;

import dev.traindesign.evaluation.internal.audit.Audit;
import dev.traindesign.evaluation.internal.limits.Limit;
import dev.traindesign.evaluation.internal.limits.Rulebook;
import dev.traindesign.evaluation.internal.reach.Proof;
import dev.traindesign.evaluation.internal.reach.Proofs;
import dev.traindesign.evaluation.internal.reach.RoomLeft;
import dev.traindesign.model.Block;
import dev.traindesign.model.Instance;
import dev.traindesign.model.MissedReason;
import dev.traindesign.model.MissedReason.Code;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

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
        if (missed.isEmpty()) {
            return Map.of();
        }
        RoomLeft room = new RoomLeft(instance, audit.yards(), audit.traffic().passages());
        Map<String, Proof> shutOut =
                Proofs.within(instance.withBlocks(missed), room, MOST_STEPS).orElse(Map.of());
        String fullLinks = rules(
                room.rulebook().onLinks(), limit -> instance.links().stream().anyMatch(limit::isSetOn));
        String fullTerminals = rules(
                room.rulebook().onStations(),
                limit -> RoomLeft.leastOfEnds(limit) > 0
                        && instance.stations().stream().anyMatch(limit::isSetAt));
        List<String> ownRules = instance.ownRules();
        Map<String, MissedReason> reasons = new HashMap<>();
        for (Block block : missed) {
            Proof proof = shutOut.get(block.id());
            reasons.put(
                    block.id(),
                    proof != null
                            ? noRoom(proof, room.rulebook(), fullLinks, fullTerminals)
                            : ownRules.isEmpty() ? MissedReason.NOT_IN_THIS_PLAN : tooDear(instance, ownRules, block));
        }
        return reasons;
    }

    /** The names of the limits that apply, or else that of the first. */
    private static <L extends Limit<?>> String rules(List<L> limits, Predicate<L> applies) {
        List<String> rules =
                limits.stream().filter(applies).map(limit -> limit.rule()).toList();
        return rules.isEmpty() ? limits.get(0).rule() : String.join(" or ", rules);
    }

    private static MissedReason noRoom(Proof proof, Rulebook rulebook, String fullLinks, String fullTerminals) {
        boolean atAStation = rulebook.onStations().stream().anyMatch(limit -> limit.reason() == proof.code());
        String cause = switch (proof.code()) {
            case LINKS_CLOSED -> "every route needs a link that is at its " + fullLinks;
            case NO_TERMINAL -> "every route needs a terminal that is at its " + fullTerminals;
            default ->
                atAStation
                        ? proof.cause()
                        : "off the links that are at their " + fullLinks + " and the yards that are full, "
                                + proof.cause();
        };
        return new MissedReason(Code.NOT_IN_THIS_PLAN, NO_ROOM + cause + ".");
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
