package dev.traindesign.model;

import dev.traindesign.model.internal.costs.CostComponent;
import dev.traindesign.model.timing.TimeCost;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A plan's cost. Only a timed plan has a cost of time.
 *
 * @param components the money for each, under its name in JSON and in that order
 */
public record Cost(Map<String, BigDecimal> components) {

    public Cost {
        Map<String, BigDecimal> ordered = new LinkedHashMap<>();
        for (CostComponent component : CostComponent.values()) {
            if (component.isInEveryCost() || components.containsKey(component.key())) {
                ordered.put(component.key(), BigDecimal.ZERO);
            }
        }
        components.forEach((name, money) -> ordered.put(name, Decimals.plain(money)));
        components = Collections.unmodifiableMap(ordered);
    }

    public Cost(
            BigDecimal trainStarts,
            BigDecimal trainTravel,
            BigDecimal workEvents,
            BigDecimal carTravel,
            BigDecimal blockSwaps,
            BigDecimal crewImbalance,
            BigDecimal trainImbalance,
            BigDecimal missedCars,
            @Nullable TimeCost time) {
        this(inOrder(Stream.concat(
                        Stream.of(
                                trainStarts,
                                trainTravel,
                                workEvents,
                                carTravel,
                                blockSwaps,
                                crewImbalance,
                                trainImbalance,
                                missedCars),
                        time == null ? Stream.empty() : Stream.of(time.carTime(), time.trainTime(), time.lateness()))
                .toList()));
    }

    public Cost(
            BigDecimal trainStarts,
            BigDecimal trainTravel,
            BigDecimal workEvents,
            BigDecimal carTravel,
            BigDecimal blockSwaps,
            BigDecimal crewImbalance,
            BigDecimal trainImbalance,
            BigDecimal missedCars) {
        this(
                trainStarts,
                trainTravel,
                workEvents,
                carTravel,
                blockSwaps,
                crewImbalance,
                trainImbalance,
                missedCars,
                null);
    }

    private static Map<String, BigDecimal> inOrder(List<BigDecimal> money) {
        List<CostComponent> all = List.of(CostComponent.values());
        return IntStream.range(0, money.size())
                .boxed()
                .collect(Collectors.toMap(i -> all.get(i).key(), money::get));
    }

    public BigDecimal total() {
        return Decimals.plain(components.values().stream().reduce(BigDecimal.ZERO, BigDecimal::add));
    }

    /** By component. One that either cost lacks counts as zero there. */
    public Cost minus(Cost other) {
        Map<String, BigDecimal> difference = new LinkedHashMap<>(components);
        other.components.forEach((name, money) -> difference.merge(name, money.negate(), BigDecimal::add));
        return new Cost(difference);
    }

    public BigDecimal trainStarts() {
        return of(CostComponent.TRAIN_STARTS);
    }

    public BigDecimal trainTravel() {
        return of(CostComponent.TRAIN_TRAVEL);
    }

    public BigDecimal workEvents() {
        return of(CostComponent.WORK_EVENTS);
    }

    public BigDecimal carTravel() {
        return of(CostComponent.CAR_TRAVEL);
    }

    public BigDecimal blockSwaps() {
        return of(CostComponent.BLOCK_SWAPS);
    }

    public BigDecimal crewImbalance() {
        return of(CostComponent.CREW_IMBALANCE);
    }

    public BigDecimal trainImbalance() {
        return of(CostComponent.TRAIN_IMBALANCE);
    }

    public BigDecimal missedCars() {
        return of(CostComponent.MISSED_CARS);
    }

    public @Nullable TimeCost time() {
        return components.containsKey(CostComponent.CAR_TIME.key())
                ? new TimeCost(of(CostComponent.CAR_TIME), of(CostComponent.TRAIN_TIME), of(CostComponent.LATENESS))
                : null;
    }

    private BigDecimal of(CostComponent component) {
        return components.getOrDefault(component.key(), BigDecimal.ZERO);
    }
}
