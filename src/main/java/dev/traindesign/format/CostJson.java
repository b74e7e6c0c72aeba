package dev.traindesign.format;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonInclude;
import dev.traindesign.model.Cost;
import dev.traindesign.model.timing.TimeCost;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A cost as JSON spells it.
 *
 * @param further the components that have no field here. In JSON they stand beside the others
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record CostJson(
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
        @Nullable BigDecimal lateness,
        @JsonAnyGetter @JsonAnySetter Map<String, BigDecimal> further) {

    public CostJson {
        further = Collections.unmodifiableMap(new LinkedHashMap<>(further));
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
                carTime,
                trainTime,
                lateness,
                Map.of());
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

    public static CostJson of(Cost cost) {
        TimeCost time = cost.time();
        return new CostJson(
                cost.total(),
                cost.trainStarts(),
                cost.trainTravel(),
                cost.workEvents(),
                cost.carTravel(),
                cost.blockSwaps(),
                cost.crewImbalance(),
                cost.trainImbalance(),
                cost.missedCars(),
                time == null ? null : time.carTime(),
                time == null ? null : time.trainTime(),
                time == null ? null : time.lateness(),
                cost.further());
    }

    Cost toCost() {
        return new Cost(
                trainStarts,
                trainTravel,
                workEvents,
                carTravel,
                blockSwaps,
                crewImbalance,
                trainImbalance,
                missedCars,
                carTime == null || trainTime == null || lateness == null
                        ? null
                        : new TimeCost(carTime, trainTime, lateness),
                further);
    }
}
