package dev.traindesign.evaluation.internal.reach;

import dev.traindesign.evaluation.internal.limits.RouteLimit;
import dev.traindesign.evaluation.internal.limits.RouteLimit.Route;
import dev.traindesign.evaluation.internal.limits.Rulebook;
import dev.traindesign.evaluation.internal.limits.StationLimit;
import dev.traindesign.evaluation.internal.limits.SwapsPerBlock;
import dev.traindesign.evaluation.internal.limits.WorkEventsPerTrain;
import dev.traindesign.model.Block;
import dev.traindesign.model.CrewSegment;
import dev.traindesign.model.Instance;
import dev.traindesign.model.MissedReason.Code;
import dev.traindesign.model.Station;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToLongFunction;

/** Proves that blocks have no way through the room that is left. A block with no proof may still have none. */
public final class Proofs {
    private final Instance instance;
    private final RoomLeft room;
    private final List<StationLimit> stationLimits;
    private final SwapsPerBlock swapLimit;
    private final WorkEventsPerTrain workEventLimit;
    private final Tracks tracks;
    private final Groups byLinks;
    private final Groups byCrewPaths;
    private final Groups byOpenCrewPaths;
    private final Districts districts;
    private final TerminalRuns runs;
    private final SizeProofs sizes;
    private final Map<List<Long>, BitSet> noSwaps = new HashMap<>();

    private Proofs(Instance instance, RoomLeft room, long mostSteps) {
        this.instance = instance;
        this.room = room;
        stationLimits = room.rulebook().onStations().stream()
                .filter(limit -> instance.stations().stream().anyMatch(limit::isSetAt))
                .toList();
        swapLimit = room.rulebook().ofKind(SwapsPerBlock.class).get(0);
        workEventLimit = room.rulebook().ofKind(WorkEventsPerTrain.class).get(0);
        tracks = new Tracks(instance, room::isOpen);
        byLinks = new Groups(tracks.stationCount());
        byCrewPaths = new Groups(tracks.stationCount());
        byOpenCrewPaths = new Groups(tracks.stationCount());
        BitSet terminals = room.terminals();
        districts = new Districts(tracks.stationCount(), terminals);
        runs = new TerminalRuns(terminals);
        BitSet open = new BitSet();
        tracks.forEachSegment(instance.crewSegments(), mostSteps, segment -> {
            segment.all().forEach(track -> byCrewPaths.join(track.from(), track.to()));
            segment.open().forEach(track -> open.set(track.number()));
            districts.add(segment);
            runs.add(segment);
        });
        districts.form();
        tracks.all().forEach(track -> byLinks.join(track.from(), track.to()));
        open.stream().mapToObj(tracks.all()::get).forEach(track -> byOpenCrewPaths.join(track.from(), track.to()));
        sizes = new SizeProofs(instance, room.rulebook(), tracks, open);
    }

    /** By block id; or nothing, if tracing the crew segments' paths takes more than so many looks at a link. */
    public static Optional<Map<String, Proof>> within(Instance instance, RoomLeft room, long mostSteps) {
        Proofs proofs = new Proofs(instance, room, mostSteps);
        Map<String, Proof> found = proofs.prove();
        for (Narrowing narrowing : narrowings(room.rulebook(), instance.stations())) {
            Optional<List<CrewSegment>> left = narrowing.left().apply(proofs.runs);
            if (left.isPresent() && !proofs.tracks.ranOutOfSteps()) {
                proofs = new Proofs(instance.withCrewSegments(left.get()), room, mostSteps);
                Proof proof = new Proof(narrowing.code(), "every way needs a train that " + narrowing.needed());
                proofs.prove().keySet().forEach(block -> found.putIfAbsent(block, proof));
            }
        }
        return proofs.tracks.ranOutOfSteps() ? Optional.empty() : Optional.of(found);
    }

    /** A limit on routes takes crew segments away, and is named for the blocks that this strands. */
    private record Narrowing(Function<TerminalRuns, Optional<List<CrewSegment>>> left, Code code, String needed) {}

    private static List<Narrowing> narrowings(Rulebook rulebook, List<Station> stations) {
        List<Narrowing> all = new ArrayList<>();
        all.add(new Narrowing(
                runs -> runs.betweenTerminals(stations), Code.NO_TERMINAL, "has no terminal to start and end at"));
        for (RouteLimit limit : rulebook.onRoutes()) {
            BigDecimal most = limit.room(Route.NONE);
            if (most != null) {
                all.add(new Narrowing(
                        runs -> runs.within(limit, most, stations),
                        limit.reason(),
                        "passes the " + limit.rule() + " of " + most.toPlainString() + " between terminals"));
            }
        }
        return all;
    }

    private Map<String, Proof> prove() {
        Map<String, Proof> proofs = new HashMap<>();
        for (Block block : instance.blocks()) {
            if (!block.startsAtDestination() && !tracks.ranOutOfSteps()) {
                noRoute(block)
                        .or(() -> sizes.of(block))
                        .or(() -> fullYard("origin", block.origin(), RoomLeft::leastOfPickup))
                        .or(() -> fullYard("destination", block.destination(), RoomLeft::leastOfSetOut))
                        .or(() -> pastLimits(block))
                        .ifPresent(proof -> proofs.put(block.id(), proof));
            }
        }
        return proofs;
    }

    private Optional<Proof> noRoute(Block block) {
        int origin = tracks.number(block.origin());
        int destination = tracks.number(block.destination());
        if (!byLinks.together(origin, destination)) {
            return Proof.of(Code.NOT_CONNECTED, "no links lead " + Proof.journey(block));
        }
        if (byCrewPaths.alone(origin)) {
            return Proof.of(
                    Code.OFF_CREW_PATHS, "its origin " + block.origin() + " is on no crew segment's shortest path");
        }
        if (byCrewPaths.alone(destination)) {
            return Proof.of(
                    Code.OFF_CREW_PATHS,
                    "its destination " + block.destination() + " is on no crew segment's shortest path");
        }
        if (!byCrewPaths.together(origin, destination)) {
            return Proof.of(
                    Code.OFF_CREW_PATHS, "every route " + Proof.journey(block) + " has a link that no crew runs");
        }
        if (!byOpenCrewPaths.together(origin, destination)) {
            return Proof.of(
                    Code.LINKS_CLOSED,
                    "every route " + Proof.journey(block) + " needs a crew to run over a link that allows no trains");
        }
        return Optional.empty();
    }

    private Optional<Proof> fullYard(String end, String station, ToLongFunction<StationLimit> need) {
        for (StationLimit limit : stationLimits) {
            if (room.fullFor(limit, need.applyAsLong(limit)).get(tracks.number(station))) {
                return Proof.of(
                        limit.reason(), "its " + end + " " + station + " has no room under its " + limit.rule());
            }
        }
        return Optional.empty();
    }

    /** Lifts the limits one after another, and names the one whose lifting lets the block through. */
    private Optional<Proof> pastLimits(Block block) {
        int origin = tracks.number(block.origin());
        int destination = tracks.number(block.destination());
        int swaps = swapLimit.mostFor(block);
        int workEvents = workEventLimit.perTrain();
        List<Long> needs = new ArrayList<>();
        stationLimits.forEach(limit -> needs.add(RoomLeft.leastOfSwap(limit, block)));
        if (districts.reaches(origin, destination, swaps, workEvents, noSwaps(needs))) {
            return Optional.empty();
        }
        String everyWay = "every way " + Proof.journey(block);
        for (int i = stationLimits.size() - 1; i >= 0; i--) {
            if (districts.reaches(origin, destination, swaps, workEvents, noSwaps(needs.subList(0, i)))) {
                StationLimit limit = stationLimits.get(i);
                return Proof.of(
                        limit.reason(),
                        everyWay + " needs a swap where " + limit.rule() + " has no room for "
                                + limit.amount(needs.get(i)));
            }
        }
        if (districts.reaches(origin, destination, swaps, Integer.MAX_VALUE, new BitSet())) {
            return Proof.of(Code.WORK_EVENT_LIMIT, everyWay + " within the swap limit needs " + workEventLimit.need());
        }
        return Proof.of(Code.SWAP_LIMIT, everyWay + " needs " + swapLimit.need(block));
    }

    /** The stations with no room for a swap that needs so much of each of the first limits. */
    private BitSet noSwaps(List<Long> needs) {
        return noSwaps.computeIfAbsent(needs, key -> {
            BitSet full = new BitSet();
            for (int i = 0; i < needs.size(); i++) {
                full.or(room.fullFor(stationLimits.get(i), needs.get(i)));
            }
            return full;
        });
    }
}
