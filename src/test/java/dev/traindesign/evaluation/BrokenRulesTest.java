package dev.traindesign.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.traindesign.evaluation.Violation.Code;
import dev.traindesign.model.Block;
import dev.traindesign.model.Instance;
import dev.traindesign.model.Itinerary;
import dev.traindesign.model.Limits;
import dev.traindesign.model.Link;
import dev.traindesign.model.Plan;
import dev.traindesign.model.Ride;
import dev.traindesign.model.Solution;
import dev.traindesign.model.Train;
import dev.traindesign.testing.Edits;
import dev.traindesign.testing.PaperPlan;
import dev.traindesign.testing.PlannedInstance;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Breaks each rule in turn, in feasible plans of random instances. */
class BrokenRulesTest {
    private static final BigDecimal HAIR = new BigDecimal("0.000001");

    @ParameterizedTest
    @EnumSource(to = "TOO_MANY_REVERSALS")
    void eachKindOfBrokenRuleIsCaught(Code code) {
        int tried = 0;
        for (PlannedInstance sample : PlannedInstance.SAMPLES) {
            assertThat(codes(sample)).isEmpty();
            Optional<PlannedInstance> broken = breakRule(code, sample);
            if (broken.isPresent()) {
                tried++;
                assertThat(codes(broken.get())).as(sample.instance().name()).contains(code);
            }
        }
        assertThat(tried).isGreaterThanOrEqualTo(5);
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.MATCH_ALL, names = ".*TOO_(MANY|LONG|HEAVY).*")
    void aLimitMayBeReachedButNotPassed(Code code) {
        for (PlannedInstance sample : PlannedInstance.SAMPLES) {
            limited(code, sample, 0)
                    .ifPresent(atLimit -> assertThat(codes(atLimit)).isEmpty());
            limited(code, sample, 1).ifPresent(past -> assertThat(codes(past)).containsOnly(code));
        }
    }

    private static Optional<PlannedInstance> breakRule(Code code, PlannedInstance sample) {
        Instance instance = sample.instance();
        Plan plan = sample.plan();
        Train train = plan.trains().get(0);
        List<String> route = train.route();
        List<String> firstLeg = route.subList(0, train.legBoundaries().get(1) + 1);
        Optional<Itinerary> carried = plan.itineraries().stream()
                .filter(block -> !block.rides().isEmpty())
                .findFirst();
        return switch (code) {
            case REPEATED_TRAIN -> Optional.of(sample.with(Edits.plus(plan, train)));
            case ROUTE_TOO_SHORT ->
                Optional.of(sample.with(Edits.plus(plan, new Train("new", route.subList(0, 1), List.of()))));
            case UNKNOWN_STATION ->
                Optional.of(sample.with(Edits.train(
                        plan, new Train(train.id(), Edits.with(route, 1, "nowhere"), train.crewChanges()))));
            case NO_SUCH_LINK ->
                Optional.of(sample.with(Edits.links(
                        instance,
                        instance.links().stream()
                                .filter(link -> !joins(link.from(), link.to(), route.subList(0, 2)))
                                .toList())));
            case CREW_CHANGES_OUT_OF_ORDER ->
                Optional.of(sample.with(Edits.train(
                        plan, new Train(train.id(), route, Edits.plus(train.crewChanges(), route.size() - 1)))));
            case NO_SUCH_CREW_SEGMENT ->
                Optional.of(sample.with(Edits.segments(
                        instance,
                        instance.crewSegments().stream()
                                .filter(segment -> !joins(segment.from(), segment.to(), firstLeg))
                                .toList())));
            case NOT_A_SHORTEST_PATH ->
                Optional.of(sample.with(Edits.plus(
                        plan,
                        new Train(
                                "new",
                                Stream.concat(route.subList(0, 2).stream(), firstLeg.stream())
                                        .toList(),
                                List.of()))));
            case UNKNOWN_BLOCK -> Optional.of(sample.with(Edits.blocks(instance, Edits.without(instance.blocks(), 0))));
            case REPEATED_BLOCK ->
                Optional.of(sample.with(new Plan(
                        plan.trains(),
                        Edits.plus(plan.itineraries(), plan.itineraries().get(0)))));
            case BLOCK_NOT_LISTED ->
                Optional.of(sample.with(new Plan(plan.trains(), Edits.without(plan.itineraries(), 0))));
            case UNKNOWN_TRAIN -> carried.map(block -> sample.with(new Plan(List.of(), plan.itineraries())));
            case RIDE_OUTSIDE_ROUTE ->
                carried.map(
                        block -> sample.with(Edits.rides(plan, block.block(), new Ride(train.id(), 0, route.size()))));
            case RIDES_DO_NOT_JOIN ->
                carried.map(block -> sample.with(Edits.rides(
                        plan,
                        block.block(),
                        Edits.plus(block.rides(), block.rides().get(0)).toArray(Ride[]::new))));
            case BLOCK_ALREADY_AT_DESTINATION ->
                instance.blocks().stream()
                        .filter(Block::startsAtDestination)
                        .findFirst()
                        .map(block -> sample.with(Edits.rides(plan, block.id(), new Ride(train.id(), 0, 1))));
            case TRAIN_TOO_LONG,
                    TRAIN_TOO_HEAVY,
                    TOO_MANY_TRAINS_ON_LINK,
                    TOO_MANY_BLOCKS,
                    TOO_MANY_SWAPS,
                    TOO_MANY_WORK_EVENTS,
                    TOO_MANY_TRAINS_WORKED,
                    TOO_MANY_SWAPPED_CARS,
                    TOO_MANY_MILES,
                    TOO_MANY_REVERSALS -> limited(code, sample, 1);
            case TIMES_MISSING, FIRST_DEPARTURE_OUTSIDE_CYCLE, STAND_TOO_SHORT, WITHIN_HEADWAY, TOO_FEW_WORK_TRACKS ->
                throw new IllegalArgumentException("see TimetableAuditTest");
            case NOT_A_TERMINAL ->
                Optional.of(sample.with(Edits.station(
                        instance, route.get(0), station -> station.withOwnRules(false, null, null, null))));
        };
    }

    /** Lowers one limit to the most that the plan uses, less so many of the smallest steps. */
    private static Optional<PlannedInstance> limited(Code code, PlannedInstance sample, int steps) {
        Usage usage = new Usage(sample);
        Limits old = sample.instance().limits();
        boolean links = code == Code.TRAIN_TOO_LONG || code == Code.TRAIN_TOO_HEAVY;
        BigDecimal size = usage.mostAboard(code == Code.TRAIN_TOO_LONG ? Block::lengthFeet : Block::weightTons)
                .subtract(HAIR.multiply(BigDecimal.valueOf(steps)));
        Limits limits = new Limits(
                        code == Code.TOO_MANY_BLOCKS ? usage.blocks() - steps : old.blocksPerTrain(),
                        code == Code.TOO_MANY_SWAPS ? usage.swaps() - steps : old.swapsPerBlock(),
                        code == Code.TOO_MANY_WORK_EVENTS ? usage.workEvents() - steps : old.workEventsPerTrain(),
                        old.linkTrainsCounted(),
                        old.blocksCounted())
                .withOwnRules(
                        code == Code.TOO_MANY_MILES
                                ? usage.miles().subtract(HAIR.multiply(BigDecimal.valueOf(steps)))
                                : null,
                        code == Code.TOO_MANY_REVERSALS ? usage.reversals() - steps : null);
        Integer worked = code == Code.TOO_MANY_TRAINS_WORKED ? usage.trainsWorked() - steps : null;
        Integer swapped = code == Code.TOO_MANY_SWAPPED_CARS ? usage.swappedCars() - steps : null;
        if (limits.blocksPerTrain() < 1
                || limits.swapsPerBlock() < 0
                || limits.workEventsPerTrain() < 0
                || Stream.of(limits.reversalsPerTrain(), swapped).anyMatch(limit -> limit != null && limit < 0)
                || (links && size.signum() < 0)) {
            return Optional.empty();
        }
        UnaryOperator<Link> change = switch (code) {
            case TRAIN_TOO_LONG -> Edits.maxFeet(size);
            case TRAIN_TOO_HEAVY -> Edits.maxTons(size);
            case TOO_MANY_TRAINS_ON_LINK -> Edits.maxTrains(usage.passages() - steps);
            default -> UnaryOperator.identity();
        };
        Instance instance = sample.instance()
                .withLimits(limits)
                .withStations(sample.instance().stations().stream()
                        .map(station -> station.withOwnRules(true, worked, swapped, null))
                        .toList());
        return Optional.of(sample.with(
                Edits.links(instance, instance.links().stream().map(change).toList())));
    }

    private static boolean joins(String one, String other, List<String> path) {
        return Set.of(one, other).equals(Set.of(path.get(0), path.get(path.size() - 1)));
    }

    private static List<Code> codes(PlannedInstance sample) {
        return new Evaluator(sample.instance())
                .evaluate(sample.plan()).violations().stream()
                        .map(Violation::code)
                        .toList();
    }

    /** The most that a plan uses of each limit, counted apart from the evaluator's checks. */
    private record Usage(PlannedInstance sample) {
        BigDecimal mostAboard(Function<Block, BigDecimal> size) {
            Map<List<Object>, BigDecimal> loads = new HashMap<>();
            for (Itinerary itinerary : sample.plan().itineraries()) {
                Block block = sample.instance().blocks().stream()
                        .filter(other -> other.id().equals(itinerary.block()))
                        .findFirst()
                        .orElseThrow();
                for (Ride ride : itinerary.rides()) {
                    IntStream.range(ride.pickupIndex(), ride.setOutIndex())
                            .forEach(
                                    hop -> loads.merge(List.of(ride.train(), hop), size.apply(block), BigDecimal::add));
                }
            }
            return loads.values().stream().reduce(BigDecimal.ZERO, BigDecimal::max);
        }

        int blocks() {
            return sample.instance().limits().blocksCounted() == Limits.BlocksCounted.AT_ONCE
                    ? mostAboard(block -> BigDecimal.ONE).intValueExact()
                    : commonest(rides().map(Ride::train));
        }

        int swaps() {
            return sample.plan().itineraries().stream()
                    .mapToInt(block -> block.rides().size() - 1)
                    .reduce(0, Math::max);
        }

        int workEvents() {
            return commonest(sample.plan().trains().stream()
                    .flatMap(train -> rides().filter(ride -> ride.train().equals(train.id()))
                            .flatMap(ride -> Stream.of(ride.pickupIndex(), ride.setOutIndex()))
                            .distinct()
                            .filter(position ->
                                    position > 0 && position < train.route().size() - 1)
                            .map(position -> train.id())));
        }

        int passages() {
            boolean apart = sample.instance().limits().linkTrainsCounted() == Limits.LinkTrainsCounted.PER_DIRECTION;
            return commonest(sample.plan().trains().stream()
                    .flatMap(train -> IntStream.range(1, train.route().size())
                            .mapToObj(i -> train.route().subList(i - 1, i + 1))
                            .map(hop -> apart ? hop : hop.stream().sorted().toList())));
        }

        BigDecimal miles() {
            return solution().trains().stream()
                    .map(Solution.TrainDetail::miles)
                    .reduce(BigDecimal.ZERO, BigDecimal::max);
        }

        int reversals() {
            return commonest(sample.plan().trains().stream()
                    .flatMap(train -> train.crewChanges().stream()
                            .filter(at -> train.route()
                                    .get(at - 1)
                                    .equals(train.route().get(at + 1)))
                            .map(at -> train.id())));
        }

        int trainsWorked() {
            return commonest(sample.plan().trains().stream()
                    .flatMap(train -> Stream.concat(
                                    Stream.of(0, train.route().size() - 1),
                                    rides().filter(ride -> ride.train().equals(train.id()))
                                            .flatMap(ride -> Stream.of(ride.pickupIndex(), ride.setOutIndex())))
                            .distinct()
                            .map(train.route()::get)));
        }

        int swappedCars() {
            return commonest(solution().blocks().stream()
                    .flatMap(block -> block.rides().stream()
                            .skip(1)
                            .flatMap(ride -> Collections.nCopies(block.cars(), ride.from()).stream())));
        }

        private Solution solution() {
            return PaperPlan.solution(sample.instance(), sample.plan());
        }

        private Stream<Ride> rides() {
            return sample.plan().itineraries().stream().flatMap(block -> block.rides().stream());
        }

        private static int commonest(Stream<?> items) {
            Map<Object, Integer> counts = new HashMap<>();
            items.forEach(item -> counts.merge(item, 1, Integer::sum));
            return counts.values().stream().reduce(0, Math::max);
        }
    }
}
