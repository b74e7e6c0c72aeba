package dev.traindesign.model;

import static dev.traindesign.model.internal.costs.CostComponent.BLOCK_SWAPS;
import static dev.traindesign.model.internal.costs.CostComponent.CAR_TIME;
import static dev.traindesign.model.internal.costs.CostComponent.CAR_TRAVEL;
import static dev.traindesign.model.internal.costs.CostComponent.CREW_IMBALANCE;
import static dev.traindesign.model.internal.costs.CostComponent.LATENESS;
import static dev.traindesign.model.internal.costs.CostComponent.MISSED_CARS;
import static dev.traindesign.model.internal.costs.CostComponent.TRAIN_IMBALANCE;
import static dev.traindesign.model.internal.costs.CostComponent.TRAIN_STARTS;
import static dev.traindesign.model.internal.costs.CostComponent.TRAIN_TIME;
import static dev.traindesign.model.internal.costs.CostComponent.TRAIN_TRAVEL;
import static dev.traindesign.model.internal.costs.CostComponent.WORK_EVENTS;

import dev.traindesign.model.internal.costs.CostComponent;
import dev.traindesign.model.timing.TimeCost;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A plan's cost, by component. Only a timed plan has a cost of time. {@link #components} gives them all by name.
 *
 * @param further the components that have no field of their own, by their names in JSON
 */
public record Cost(
        BigDecimal trainStarts,
        BigDecimal trainTravel,
        BigDecimal workEvents,
        BigDecimal carTravel,
        BigDecimal blockSwaps,
        BigDecimal crewImbalance,
        BigDecimal trainImbalance,
        BigDecimal missedCars,
        @Nullable TimeCost time,
        Map<String, BigDecimal> further) {

    public Cost {
        trainStarts = Decimals.plain(trainStarts);
        trainTravel = Decimals.plain(trainTravel);
        workEvents = Decimals.plain(workEvents);
        carTravel = Decimals.plain(carTravel);
        blockSwaps = Decimals.plain(blockSwaps);
        crewImbalance = Decimals.plain(crewImbalance);
        trainImbalance = Decimals.plain(trainImbalance);
        missedCars = Decimals.plain(missedCars);
        // Null where a program reads back a cost that it wrote before there was this field.
        Map<String, BigDecimal> given = Objects.requireNonNullElse(further, Map.of());
        Map<String, BigDecimal> plain = new LinkedHashMap<>();
        given.forEach((name, money) -> plain.put(name, Decimals.plain(money)));
        further = Collections.unmodifiableMap(plain);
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
        this(
                trainStarts,
                trainTravel,
                workEvents,
                carTravel,
                blockSwaps,
                crewImbalance,
                trainImbalance,
                missedCars,
                time,
                Map.of());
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

    /** The reverse of {@link #components}. A component that every cost has is zero if it is not given. */
    public static Cost of(Map<String, BigDecimal> components) {
        Map<String, BigDecimal> left = new LinkedHashMap<>(components);
        Function<CostComponent, BigDecimal> take =
                component -> Objects.requireNonNullElse(left.remove(component.key()), BigDecimal.ZERO);
        boolean timed =
                Stream.of(CAR_TIME, TRAIN_TIME, LATENESS).anyMatch(component -> left.containsKey(component.key()));
        return new Cost(
                take.apply(TRAIN_STARTS),
                take.apply(TRAIN_TRAVEL),
                take.apply(WORK_EVENTS),
                take.apply(CAR_TRAVEL),
                take.apply(BLOCK_SWAPS),
                take.apply(CREW_IMBALANCE),
                take.apply(TRAIN_IMBALANCE),
                take.apply(MISSED_CARS),
                timed ? new TimeCost(take.apply(CAR_TIME), take.apply(TRAIN_TIME), take.apply(LATENESS)) : null,
                left);
    }

    /** The money for each component that it has, under its name in JSON and in that order. */
    public Map<String, BigDecimal> components() {
        Map<String, BigDecimal> all = new LinkedHashMap<>();
        all.put(TRAIN_STARTS.key(), trainStarts);
        all.put(TRAIN_TRAVEL.key(), trainTravel);
        all.put(WORK_EVENTS.key(), workEvents);
        all.put(CAR_TRAVEL.key(), carTravel);
        all.put(BLOCK_SWAPS.key(), blockSwaps);
        all.put(CREW_IMBALANCE.key(), crewImbalance);
        all.put(TRAIN_IMBALANCE.key(), trainImbalance);
        all.put(MISSED_CARS.key(), missedCars);
        if (time != null) {
            all.put(CAR_TIME.key(), time.carTime());
            all.put(TRAIN_TIME.key(), time.trainTime());
            all.put(LATENESS.key(), time.lateness());
        }
        all.putAll(further);
        return all;
    }

    public BigDecimal total() {
        return Decimals.plain(components().values().stream().reduce(BigDecimal.ZERO, BigDecimal::add));
    }

    /** By component. One that either cost lacks counts as zero there. */
    public Cost minus(Cost other) {
        Map<String, BigDecimal> difference = components();
        other.components().forEach((name, money) -> difference.merge(name, money.negate(), BigDecimal::add));
        return of(difference);
    }
}
