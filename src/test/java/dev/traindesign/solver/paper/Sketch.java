package dev.traindesign.solver.paper;

import static org.assertj.core.api.Assertions.assertThat;

import dev.traindesign.evaluation.Evaluation;
import dev.traindesign.evaluation.Evaluator;
import dev.traindesign.model.Block;
import dev.traindesign.model.CrewSegment;
import dev.traindesign.model.Instance;
import dev.traindesign.model.Limits;
import dev.traindesign.model.Link;
import dev.traindesign.model.Plan;
import dev.traindesign.model.Station;
import dev.traindesign.model.Train;
import dev.traindesign.model.UnitCosts;
import dev.traindesign.solver.Rng;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A railroad small enough to follow by eye. Stations are letters; "AB10" is a link of ten miles, "AC" a crew segment,
 * and "AD5" a block of five cars. Prices are Table 1's. A link takes 100 cars to a train, and 9 trains unless it is
 * written as "AB10/2".
 */
final class Sketch {
    final Instance instance;
    final Territory territory;
    final List<LiveBlock> blocks;
    final LivePlan plan;
    final NewTrains newTrains;
    final Distances distances;
    final CrewSelection crewSelection;

    Sketch(String links, String crews, String blocks) {
        this(links, crews, blocks, new Limits(8, 3, 4));
    }

    Sketch(String links, String crews, String blocks, Limits limits) {
        this(instance(links, crews, blocks, limits));
    }

    Sketch(Instance instance) {
        this.instance = instance;
        Territory territory = new Territory(instance);
        this.territory = territory;
        blocks = instance.blocks().stream()
                .map(block -> new LiveBlock(territory, block))
                .toList();
        plan = new LivePlan(territory, blocks);
        newTrains = new NewTrains(territory, plan);
        distances = new Distances(territory);
        crewSelection = new CrewSelection(territory, newTrains);
        for (LiveBlock block : blocks) {
            block.shortestPath = distances.shortestPath(block);
        }
    }

    private static Instance instance(String links, String crews, String blocks, Limits limits) {
        List<Block> cars = new ArrayList<>();
        words(blocks).forEach(word -> {
            int count = Integer.parseInt(word.substring(2));
            cars.add(new Block("b" + cars.size(), at(word, 0), at(word, 1), count, whole(count), whole(count)));
        });
        return new Instance(
                null,
                words(links)
                        .flatMap(word -> Stream.of(at(word, 0), at(word, 1)))
                        .distinct()
                        .map(id -> new Station(id, whole(60)))
                        .toList(),
                words(links)
                        .map(word -> {
                            String[] figures = (word.substring(2) + "/9").split("/", -1);
                            return new Link(
                                    at(word, 0),
                                    at(word, 1),
                                    new BigDecimal(figures[0]),
                                    whole(100),
                                    whole(100),
                                    Integer.parseInt(figures[1]));
                        })
                        .toList(),
                words(crews)
                        .map(word -> new CrewSegment(at(word, 0), at(word, 1)))
                        .toList(),
                cars,
                new UnitCosts(
                        whole(400),
                        whole(10),
                        whole(350),
                        new BigDecimal("0.75"),
                        whole(600),
                        whole(1000),
                        whole(5000)),
                limits);
    }

    /** Adds an empty train, each of whose legs is the stations it passes. */
    LiveTrain run(String... legs) {
        List<String> route = new ArrayList<>(List.of(at(legs[0], 0)));
        List<Integer> ends = new ArrayList<>();
        for (String leg : legs) {
            IntStream.range(1, leg.length()).forEach(i -> route.add(at(leg, i)));
            ends.add(route.size() - 1);
        }
        Plan alone = new Plan(List.of(new Train("t", route, ends.subList(0, legs.length - 1))), List.of());
        LiveTrain train = converter().fromPlan(alone).trains().get(0);
        assertThat(plan.add(train)).isTrue();
        plan.commit();
        return train;
    }

    /** Puts a block on each train from end to end. */
    void carry(int block, LiveTrain... trains) {
        carry(
                block,
                Stream.of(trains)
                        .map(train -> new LiveRide(train, 0, train.arcs.length))
                        .toList());
    }

    void carry(int block, List<LiveRide> rides) {
        assertThat(plan.carry(blocks.get(block), rides)).isTrue();
        plan.commit();
    }

    Neighbours neighbours(long seed) {
        return new Neighbours(
                plan, crewSelection, new RouteSearch(territory, plan, newTrains, distances, new Rng(seed)));
    }

    Fusion fusion() {
        return new Fusion(territory, plan, newTrains, () -> false);
    }

    /** Each train as its legs, such as "AB+BCD". */
    List<String> trains() {
        return plan.trains().stream().map(this::legs).toList();
    }

    List<String> rides(int block) {
        return describe(blocks.get(block).rides);
    }

    /** Such as "A>C on AB+BCD". */
    List<String> describe(List<LiveRide> rides) {
        return rides.stream()
                .map(ride -> name(ride.train(), ride.pickup()) + ">" + name(ride.train(), ride.setOut()) + " on "
                        + legs(ride.train()))
                .toList();
    }

    /** The search's running cost, once the evaluator has found the plan feasible and agreed with it. */
    BigDecimal verifiedCost() {
        Evaluation evaluation = new Evaluator(instance).evaluate(converter().toPlan(Snapshot.of(plan, blocks)));
        assertThat(evaluation.violations()).isEmpty();
        assertThat(territory.prices.decimal(plan.cost()))
                .isEqualByComparingTo(evaluation.cost().total());
        return evaluation.cost().total();
    }

    private PlanConverter converter() {
        return new PlanConverter(territory, List.of());
    }

    private String legs(LiveTrain train) {
        StringBuilder text = new StringBuilder(name(train, 0));
        for (int position = 1, leg = 0; position <= train.arcs.length; position++) {
            text.append(name(train, position));
            if (position < train.arcs.length && train.station(position) == territory.crews.end(train.legs[leg])) {
                text.append('+').append(name(train, position));
                leg++;
            }
        }
        return text.toString();
    }

    private String name(LiveTrain train, int position) {
        return territory.network.stationId(train.station(position));
    }

    private static Stream<String> words(String text) {
        return Stream.of(text.split(" ", -1)).filter(word -> !word.isEmpty());
    }

    private static String at(String word, int index) {
        return word.substring(index, index + 1);
    }

    private static BigDecimal whole(int value) {
        return BigDecimal.valueOf(value);
    }
}
