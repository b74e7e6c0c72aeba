package dev.traindesign.evaluation;

import dev.traindesign.evaluation.internal.reach.Clearances;
import dev.traindesign.evaluation.internal.reach.Districts;
import dev.traindesign.evaluation.internal.reach.Groups;
import dev.traindesign.evaluation.internal.reach.Tracks;
import dev.traindesign.evaluation.internal.reach.Tracks.Track;
import dev.traindesign.model.Block;
import dev.traindesign.model.Instance;
import dev.traindesign.model.Limits;
import dev.traindesign.model.MissedReason;
import dev.traindesign.model.MissedReason.Code;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds blocks that no plan can carry. Each reason is a proof; a block that has none may still be undeliverable. */
public final class UndeliverableBlocks {
    private final Limits limits;
    private final Tracks tracks;
    private final Groups byLinks;
    private final Groups byCrewPaths;
    private final Groups byOpenCrewPaths;
    private final Districts districts;
    private final Set<Block> tooBig;
    private final Set<Block> tooLong;
    private final Set<Block> tooHeavy;

    private UndeliverableBlocks(Instance instance, long mostSteps) {
        limits = instance.limits();
        tracks = new Tracks(instance);
        byLinks = new Groups(tracks.stationCount());
        byCrewPaths = new Groups(tracks.stationCount());
        byOpenCrewPaths = new Groups(tracks.stationCount());
        districts = new Districts(tracks.stationCount());
        BitSet open = new BitSet();
        tracks.forEachSegment(instance.crewSegments(), mostSteps, segment -> {
            segment.all().forEach(track -> byCrewPaths.join(track.from(), track.to()));
            segment.open().forEach(track -> open.set(track.number()));
            districts.add(segment);
        });
        districts.form();
        List<Track> usable = open.stream().mapToObj(tracks.all()::get).toList();
        tracks.all().forEach(track -> byLinks.join(track.from(), track.to()));
        usable.forEach(track -> byOpenCrewPaths.join(track.from(), track.to()));
        List<Block> stuck = Clearances.stuck(tracks, usable, instance.blocks(), Block::lengthFeet, Block::weightTons);
        tooBig = new HashSet<>(stuck);
        tooLong = new HashSet<>(Clearances.stuck(tracks, usable, stuck, Block::lengthFeet, block -> BigDecimal.ZERO));
        tooHeavy = new HashSet<>(Clearances.stuck(tracks, usable, stuck, block -> BigDecimal.ZERO, Block::weightTons));
    }

    /** The reasons by block id, in the instance's order. */
    public static Map<String, MissedReason> of(Instance instance) {
        return within(instance, Long.MAX_VALUE).orElseThrow();
    }

    /** As {@link #of}, or nothing if tracing the crew segments' paths takes more than so many looks at a link. */
    public static Optional<Map<String, MissedReason>> within(Instance instance, long mostSteps) {
        UndeliverableBlocks proofs = new UndeliverableBlocks(instance, mostSteps);
        if (proofs.tracks.ranOutOfSteps()) {
            return Optional.empty();
        }
        Map<String, MissedReason> reasons = new LinkedHashMap<>();
        for (Block block : instance.blocks()) {
            if (!block.startsAtDestination()) {
                proofs.noRoute(block)
                        .or(() -> proofs.noFit(block))
                        .or(() -> proofs.pastLimits(block))
                        .ifPresent(reason -> reasons.put(block.id(), reason));
            }
        }
        return Optional.of(Collections.unmodifiableMap(reasons));
    }

    private Optional<MissedReason> noRoute(Block block) {
        int origin = tracks.number(block.origin());
        int destination = tracks.number(block.destination());
        if (!byLinks.together(origin, destination)) {
            return because(Code.NOT_CONNECTED, "no links lead " + journey(block));
        }
        if (byCrewPaths.alone(origin)) {
            return because(
                    Code.OFF_CREW_PATHS, "its origin " + block.origin() + " is on no crew segment's shortest path");
        }
        if (byCrewPaths.alone(destination)) {
            return because(
                    Code.OFF_CREW_PATHS,
                    "its destination " + block.destination() + " is on no crew segment's shortest path");
        }
        if (!byCrewPaths.together(origin, destination)) {
            return because(Code.OFF_CREW_PATHS, "every route " + journey(block) + " has a link that no crew runs");
        }
        if (!byOpenCrewPaths.together(origin, destination)) {
            return because(
                    Code.LINKS_CLOSED,
                    "every route " + journey(block) + " needs a crew to run over a link that allows no trains");
        }
        return Optional.empty();
    }

    private Optional<MissedReason> noFit(Block block) {
        if (!tooBig.contains(block)) {
            return Optional.empty();
        }
        String feet = block.lengthFeet().toPlainString() + " feet";
        String tons = block.weightTons().toPlainString() + " tons";
        String routes = " for every route that crews run " + journey(block);
        if (tooLong.contains(block)) {
            return because(Code.TOO_LONG, "at " + feet + " it is too long" + routes);
        }
        if (tooHeavy.contains(block)) {
            return because(Code.TOO_HEAVY, "at " + tons + " it is too heavy" + routes);
        }
        return because(Code.TOO_LONG_OR_HEAVY, "at " + feet + " and " + tons + " it is too long or too heavy" + routes);
    }

    private Optional<MissedReason> pastLimits(Block block) {
        int origin = tracks.number(block.origin());
        int destination = tracks.number(block.destination());
        if (districts.reaches(origin, destination, limits.swapsPerBlock(), limits.workEventsPerTrain())) {
            return Optional.empty();
        }
        if (districts.reaches(origin, destination, limits.swapsPerBlock(), Integer.MAX_VALUE)) {
            return because(
                    Code.WORK_EVENT_LIMIT,
                    "every way " + journey(block) + " within the swap limit needs more work events on a train than the"
                            + " limit of " + limits.workEventsPerTrain());
        }
        return because(
                Code.SWAP_LIMIT,
                "every way " + journey(block) + " needs more swaps than the limit of " + limits.swapsPerBlock());
    }

    private static String journey(Block block) {
        return "from " + block.origin() + " to " + block.destination();
    }

    private static Optional<MissedReason> because(Code code, String cause) {
        return Optional.of(new MissedReason(code, "No plan can carry it, because " + cause + "."));
    }
}
