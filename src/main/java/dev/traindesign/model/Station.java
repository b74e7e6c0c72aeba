package dev.traindesign.model;

import dev.traindesign.model.internal.fields.StationFields;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A node of the network. Coordinates serve only to draw it. A limit that is null is no limit.
 *
 * @param terminal whether trains may start and end here
 * @param maxTrainsWorked the most starts, ends and work events here, added up
 * @param maxSwappedCars the most cars that swap here, counted once for each swap
 * @param workTracks the most trains that are worked here at one time
 * @param swapMinutes null for the timing's
 */
public record Station(
        String id,
        BigDecimal swapCost,
        @Nullable BigDecimal latitude,
        @Nullable BigDecimal longitude,
        @Nullable BigDecimal x,
        @Nullable BigDecimal y,
        boolean terminal,
        @Nullable Integer maxTrainsWorked,
        @Nullable Integer maxSwappedCars,
        BigDecimal swapCostPerCar,
        @Nullable Integer workTracks,
        @Nullable Integer swapMinutes) {
    public Station {
        swapCost = Decimals.plain(swapCost);
        latitude = Decimals.plainOrNull(latitude);
        longitude = Decimals.plainOrNull(longitude);
        x = Decimals.plainOrNull(x);
        y = Decimals.plainOrNull(y);
        swapCostPerCar = Decimals.plain(swapCostPerCar);
    }

    public Station(
            String id,
            BigDecimal swapCost,
            @Nullable BigDecimal latitude,
            @Nullable BigDecimal longitude,
            @Nullable BigDecimal x,
            @Nullable BigDecimal y) {
        this(id, swapCost, latitude, longitude, x, y, true, null, null, BigDecimal.ZERO, null, null);
    }

    public Station(String id, BigDecimal swapCost) {
        this(id, swapCost, null, null, null, null);
    }

    /** Null stands for the default. */
    public Station withOwnRules(
            @Nullable Boolean isTerminal,
            @Nullable Integer trainsWorked,
            @Nullable Integer swappedCars,
            @Nullable BigDecimal costPerCar) {
        return StationFields.ALL
                .copy(this)
                .set(StationFields.TERMINAL, isTerminal)
                .set(StationFields.MAX_TRAINS_WORKED, trainsWorked)
                .set(StationFields.MAX_SWAPPED_CARS, swappedCars)
                .set(StationFields.SWAP_COST_PER_CAR, costPerCar)
                .build();
    }

    public Station withTiming(@Nullable Integer tracks, @Nullable Integer minutesToSwap) {
        return StationFields.ALL
                .copy(this)
                .set(StationFields.WORK_TRACKS, tracks)
                .set(StationFields.SWAP_MINUTES, minutesToSwap)
                .build();
    }

    /** The price of one swap here. */
    public BigDecimal swapCostFor(int cars) {
        return Decimals.plain(swapCost.add(swapCostPerCar.multiply(BigDecimal.valueOf(cars))));
    }
}
