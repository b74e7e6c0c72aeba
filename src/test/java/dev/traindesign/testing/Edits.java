package dev.traindesign.testing;

import dev.traindesign.model.Block;
import dev.traindesign.model.CrewSegment;
import dev.traindesign.model.Instance;
import dev.traindesign.model.Itinerary;
import dev.traindesign.model.Limits;
import dev.traindesign.model.Link;
import dev.traindesign.model.Plan;
import dev.traindesign.model.Ride;
import dev.traindesign.model.Station;
import dev.traindesign.model.Train;
import dev.traindesign.model.UnitCosts;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Copies of instances and plans, with one part changed. */
public final class Edits {
    private Edits() {}

    public static Instance limits(Instance from, Limits limits) {
        return from.withLimits(limits);
    }

    public static Instance costs(Instance from, UnitCosts costs) {
        return from.withCosts(costs);
    }

    public static Instance links(Instance from, List<Link> links) {
        return from.withLinks(links);
    }

    public static Instance segments(Instance from, List<CrewSegment> segments) {
        return from.withCrewSegments(segments);
    }

    public static Instance blocks(Instance from, List<Block> blocks) {
        return from.withBlocks(blocks);
    }

    /** Changes the link between two stations, given in either order. */
    public static Instance link(Instance from, String one, String other, UnaryOperator<Link> change) {
        return links(
                from,
                from.links().stream()
                        .map(link ->
                                Set.of(link.from(), link.to()).equals(Set.of(one, other)) ? change.apply(link) : link)
                        .toList());
    }

    public static Instance station(Instance from, String id, UnaryOperator<Station> change) {
        return from.withStations(from.stations().stream()
                .map(old -> old.id().equals(id) ? change.apply(old) : old)
                .toList());
    }

    public static Instance block(Instance from, String id, UnaryOperator<Block> change) {
        return from.withBlocks(from.blocks().stream()
                .map(old -> old.id().equals(id) ? change.apply(old) : old)
                .toList());
    }

    public static UnaryOperator<Link> miles(BigDecimal miles) {
        return link -> new Link(
                        link.from(), link.to(), miles, link.maxLengthFeet(), link.maxWeightTons(), link.maxTrains())
                .withOwnRules(link.maxWeightTonsReverse())
                .withTiming(link.speedMph());
    }

    public static UnaryOperator<Link> maxFeet(BigDecimal feet) {
        return link -> new Link(link.from(), link.to(), link.miles(), feet, link.maxWeightTons(), link.maxTrains())
                .withOwnRules(link.maxWeightTonsReverse())
                .withTiming(link.speedMph());
    }

    public static UnaryOperator<Link> maxTons(BigDecimal tons) {
        return link -> new Link(link.from(), link.to(), link.miles(), link.maxLengthFeet(), tons, link.maxTrains())
                .withOwnRules(link.maxWeightTonsReverse())
                .withTiming(link.speedMph());
    }

    public static UnaryOperator<Link> maxTrains(int trains) {
        return link -> new Link(
                        link.from(), link.to(), link.miles(), link.maxLengthFeet(), link.maxWeightTons(), trains)
                .withOwnRules(link.maxWeightTonsReverse())
                .withTiming(link.speedMph());
    }

    /** Replaces the train with the same id. */
    public static Plan train(Plan from, Train train) {
        return new Plan(
                from.trains().stream()
                        .map(old -> old.id().equals(train.id()) ? train : old)
                        .toList(),
                from.itineraries());
    }

    public static Plan plus(Plan from, Train train) {
        return new Plan(plus(from.trains(), train), from.itineraries());
    }

    public static Plan rides(Plan from, String block, Ride... rides) {
        return new Plan(
                from.trains(),
                from.itineraries().stream()
                        .map(old -> old.block().equals(block) ? new Itinerary(block, List.of(rides)) : old)
                        .toList());
    }

    public static <T> List<T> plus(List<T> items, T item) {
        return Stream.concat(items.stream(), Stream.of(item)).toList();
    }

    public static <T> List<T> without(List<T> items, int index) {
        List<T> rest = new ArrayList<>(items);
        rest.remove(index);
        return rest;
    }

    public static <T> List<T> with(List<T> items, int index, T item) {
        List<T> changed = new ArrayList<>(items);
        changed.set(index, item);
        return changed;
    }
}
