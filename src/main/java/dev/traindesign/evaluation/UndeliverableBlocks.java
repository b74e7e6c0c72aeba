package dev.traindesign.evaluation;

import dev.traindesign.evaluation.internal.audit.Counts;
import dev.traindesign.evaluation.internal.reach.Clearances;
import dev.traindesign.evaluation.internal.reach.Districts;
import dev.traindesign.evaluation.internal.reach.Groups;
import dev.traindesign.evaluation.internal.reach.TerminalRuns;
import dev.traindesign.evaluation.internal.reach.Tracks;
import dev.traindesign.evaluation.internal.reach.Tracks.Track;
import dev.traindesign.model.Block;
import dev.traindesign.model.CrewSegment;
import dev.traindesign.model.Decimals;
import dev.traindesign.model.Instance;
import dev.traindesign.model.Limits;
import dev.traindesign.model.MissedReason;
import dev.traindesign.model.MissedReason.Code;
import dev.traindesign.model.Station;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds blocks that no plan can carry. Each reason is a proof; a block that has none may still be undeliverable. */
public final class UndeliverableBlocks {
    static final String BECAUSE = "No plan can carry it, because ";

    private final Instance instance;
    private final Tracks tracks;
    private final Groups byLinks;
    private final Groups byCrewPaths;
    private final Groups byOpenCrewPaths;
    private final Districts districts;
    private final TerminalRuns runs;
    private final BitSet open = new BitSet();
    private final Map<Integer, BitSet> noSwapsByCars = new HashMap<>();
    private final Set<Block> tooBig;
    private final Set<Block> tooLong;
    private final Set<Block> tooHeavy;

    private UndeliverableBlocks(Instance instance, long mostSteps) {
        this.instance = instance;
        tracks = new Tracks(instance);
        byLinks = new Groups(tracks.stationCount());
        byCrewPaths = new Groups(tracks.stationCount());
        byOpenCrewPaths = new Groups(tracks.stationCount());
        BitSet terminals = stationsWhere(station -> station.terminal() && !isBelow(station.maxTrainsWorked(), 1));
        districts = new Districts(tracks.stationCount(), terminals);
        runs = new TerminalRuns(terminals);
        tracks.forEachSegment(instance.crewSegments(), mostSteps, segment -> {
            segment.all().forEach(track -> byCrewPaths.join(track.from(), track.to()));
            segment.open().forEach(track -> open.set(track.number()));
            districts.add(segment);
            runs.add(segment);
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

    /** What every plan pays for these blocks, given by id, if none can carry them. */
    public static BigDecimal cost(Instance instance, Set<String> blocks) {
        return instance.blocks().stream()
                .filter(block -> blocks.contains(block.id()))
                .map(block -> instance.missedCarCost(block).multiply(BigDecimal.valueOf(block.cars())))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** As {@link #of}, or nothing if tracing the crew segments' paths takes more than so many looks at a link. */
    public static Optional<Map<String, MissedReason>> within(Instance instance, long mostSteps) {
        UndeliverableBlocks proofs = new UndeliverableBlocks(instance, mostSteps);
        Map<String, MissedReason> found = proofs.prove();

        // Each limit on routes takes crew segments away, and is named for the blocks that this strands.
        for (RouteLimit limit : routeLimits(instance.limits())) {
            Optional<List<CrewSegment>> left =
                    proofs.runs.within(limit.most(), limit.perMile(), limit.perReversal(), instance.stations());
            if (left.isPresent() && !proofs.tracks.ranOutOfSteps()) {
                proofs = new UndeliverableBlocks(instance.withCrewSegments(left.get()), mostSteps);
                proofs.prove().keySet().forEach(block -> found.putIfAbsent(block, limit.reason()));
            }
        }
        if (proofs.tracks.ranOutOfSteps()) {
            return Optional.empty();
        }
        Map<String, MissedReason> reasons = new LinkedHashMap<>();
        instance.blocks().stream()
                .map(Block::id)
                .filter(found::containsKey)
                .forEach(block -> reasons.put(block, found.get(block)));
        return Optional.of(Collections.unmodifiableMap(reasons));
    }

    private record RouteLimit(long most, int perMile, int perReversal, Code code, String needed) {
        MissedReason reason() {
            return because(code, "every way needs a train that " + needed).orElseThrow();
        }
    }

    private static List<RouteLimit> routeLimits(Limits limits) {
        List<RouteLimit> all = new ArrayList<>(
                List.of(new RouteLimit(0, 0, 0, Code.NO_TERMINAL, "has no terminal to start and end at")));
        BigDecimal miles = limits.milesPerTrain();
        if (miles != null) {
            all.add(new RouteLimit(
                    miles.movePointRight(Decimals.MAX_PLACES).longValueExact(),
                    1,
                    0,
                    Code.TRAIN_MILES_LIMIT,
                    "passes the milesPerTrain of " + miles.toPlainString() + " between terminals"));
        }
        Integer reversals = limits.reversalsPerTrain();
        if (reversals != null) {
            all.add(new RouteLimit(
                    reversals,
                    0,
                    1,
                    Code.REVERSAL_LIMIT,
                    "passes the reversalsPerTrain of " + reversals + " between terminals"));
        }
        return all;
    }

    private Map<String, MissedReason> prove() {
        Map<String, MissedReason> reasons = new HashMap<>();
        Optional<BigDecimal> fitsBothWays = instance.links().stream()
                .flatMap(link -> Stream.ofNullable(link.maxWeightTonsReverse()).map(link.maxWeightTons()::min))
                .min(BigDecimal::compareTo);
        for (Block block : instance.blocks()) {
            if (!block.startsAtDestination() && !tracks.ranOutOfSteps()) {
                noRoute(block)
                        .or(() -> noFit(block))
                        .or(() -> fitsBothWays
                                .filter(tons -> block.weightTons().compareTo(tons) > 0)
                                .flatMap(tons -> noFitThisWay(block)))
                        .or(() -> fullYard("origin", block.origin()))
                        .or(() -> fullYard("destination", block.destination()))
                        .or(() -> pastLimits(block))
                        .ifPresent(reason -> reasons.put(block.id(), reason));
            }
        }
        return reasons;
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

    private Optional<MissedReason> noFitThisWay(Block block) {
        return tracks.fitsByDirection(block, open)
                ? Optional.empty()
                : because(
                        Code.TOO_HEAVY,
                        "at " + block.weightTons().toPlainString() + " tons it fits no route that crews run "
                                + journey(block) + ", by maxWeightTons one way and maxWeightTonsReverse the other");
    }

    private Optional<MissedReason> fullYard(String end, String station) {
        return isBelow(instance.stations().get(tracks.number(station)).maxTrainsWorked(), 1)
                ? because(
                        Code.TRAINS_WORKED_LIMIT,
                        "its " + end + " " + station + " has no room under its maxTrainsWorked")
                : Optional.empty();
    }

    private Optional<MissedReason> pastLimits(Block block) {
        int origin = tracks.number(block.origin());
        int destination = tracks.number(block.destination());
        int swaps = instance.maxSwaps(block);
        int workEvents = instance.limits().workEventsPerTrain();
        if (districts.reaches(origin, destination, swaps, workEvents, noSwaps(block.cars()))) {
            return Optional.empty();
        }
        String everyWay = "every way " + journey(block);
        if (districts.reaches(origin, destination, swaps, workEvents, noSwaps(0))) {
            return because(
                    Code.SWAPPED_CARS_LIMIT,
                    everyWay + " needs a swap where maxSwappedCars has no room for " + Counts.of(block.cars(), "car"));
        }
        if (districts.reaches(origin, destination, swaps, workEvents, new BitSet())) {
            return because(
                    Code.TRAINS_WORKED_LIMIT,
                    everyWay + " needs a swap where maxTrainsWorked has no room for two trains");
        }
        if (districts.reaches(origin, destination, swaps, Integer.MAX_VALUE, new BitSet())) {
            return because(
                    Code.WORK_EVENT_LIMIT,
                    everyWay + " within the swap limit needs more work events on a train than the limit of "
                            + workEvents);
        }
        return because(
                Code.SWAP_LIMIT,
                everyWay + " needs more swaps than " + (block.maxSwaps() == null ? "the limit of " : "its maxSwaps of ")
                        + swaps);
    }

    private BitSet noSwaps(int cars) {
        return noSwapsByCars.computeIfAbsent(
                cars,
                key -> stationsWhere(
                        station -> isBelow(station.maxTrainsWorked(), 2) || isBelow(station.maxSwappedCars(), cars)));
    }

    private static String journey(Block block) {
        return "from " + block.origin() + " to " + block.destination();
    }

    private static Optional<MissedReason> because(Code code, String cause) {
        return Optional.of(new MissedReason(code, BECAUSE + cause + "."));
    }

    private BitSet stationsWhere(Predicate<Station> test) {
        BitSet found = new BitSet();
        IntStream.range(0, tracks.stationCount())
                .filter(i -> test.test(instance.stations().get(i)))
                .forEach(found::set);
        return found;
    }

    private static boolean isBelow(@Nullable Integer limit, int needed) {
        return limit != null && limit < needed;
    }
}
