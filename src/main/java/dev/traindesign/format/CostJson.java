package dev.traindesign.format;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.traindesign.model.Cost;
import dev.traindesign.model.internal.costs.CostComponent;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A cost as JSON spells it.
 *
 * @param money the total, and then each component by name
 */
public record CostJson(@JsonValue Map<String, BigDecimal> money) {

    private static final String TOTAL = "total";

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public CostJson {
        money = Collections.unmodifiableMap(new LinkedHashMap<>(money));
    }

    public CostJson(
            BigDecimal total,
            BigDecimal trainStarts,
            BigDecimal trainTravel,
            BigDecimal workEvents,
            BigDecimal carTravel,
            BigDecimal blockSwaps,
            BigDecimal crewImbalance,
            BigDecimal trainImbalance,
            BigDecimal missedCars,
            @Nullable BigDecimal carTime,
            @Nullable BigDecimal trainTime,
            @Nullable BigDecimal lateness) {
        this(inOrder(
                total,
                trainStarts,
                trainTravel,
                workEvents,
                carTravel,
                blockSwaps,
                crewImbalance,
                trainImbalance,
                missedCars,
                carTime,
                trainTime,
                lateness));
    }

    public CostJson(
            BigDecimal total,
            BigDecimal trainStarts,
            BigDecimal trainTravel,
            BigDecimal workEvents,
            BigDecimal carTravel,
            BigDecimal blockSwaps,
            BigDecimal crewImbalance,
            BigDecimal trainImbalance,
            BigDecimal missedCars) {
        this(
                total,
                trainStarts,
                trainTravel,
                workEvents,
                carTravel,
                blockSwaps,
                crewImbalance,
                trainImbalance,
                missedCars,
                null,
                null,
                null);
    }

    private static Map<String, BigDecimal> inOrder(BigDecimal total, @Nullable BigDecimal... components) {
        Map<String, BigDecimal> money = new LinkedHashMap<>(Map.of(TOTAL, total));
        List<CostComponent> all = List.of(CostComponent.values());
        for (int i = 0; i < components.length; i++) {
            BigDecimal amount = components[i];
            if (amount != null) {
                money.put(all.get(i).key(), amount);
            }
        }
        return money;
    }

    public static CostJson of(Cost cost) {
        Map<String, BigDecimal> money = new LinkedHashMap<>(Map.of(TOTAL, cost.total()));
        money.putAll(cost.components());
        return new CostJson(money);
    }

    Cost toCost() {
        Map<String, BigDecimal> components = new LinkedHashMap<>(money);
        components.remove(TOTAL);
        return new Cost(components);
    }

    public BigDecimal total() {
        return required(TOTAL);
    }

    public BigDecimal trainStarts() {
        return required(CostComponent.TRAIN_STARTS.key());
    }

    public BigDecimal trainTravel() {
        return required(CostComponent.TRAIN_TRAVEL.key());
    }

    public BigDecimal workEvents() {
        return required(CostComponent.WORK_EVENTS.key());
    }

    public BigDecimal carTravel() {
        return required(CostComponent.CAR_TRAVEL.key());
    }

    public BigDecimal blockSwaps() {
        return required(CostComponent.BLOCK_SWAPS.key());
    }

    public BigDecimal crewImbalance() {
        return required(CostComponent.CREW_IMBALANCE.key());
    }

    public BigDecimal trainImbalance() {
        return required(CostComponent.TRAIN_IMBALANCE.key());
    }

    public BigDecimal missedCars() {
        return required(CostComponent.MISSED_CARS.key());
    }

    public @Nullable BigDecimal carTime() {
        return money.get(CostComponent.CAR_TIME.key());
    }

    public @Nullable BigDecimal trainTime() {
        return money.get(CostComponent.TRAIN_TIME.key());
    }

    public @Nullable BigDecimal lateness() {
        return money.get(CostComponent.LATENESS.key());
    }

    private BigDecimal required(String name) {
        return Objects.requireNonNull(money.get(name), name);
    }
}
