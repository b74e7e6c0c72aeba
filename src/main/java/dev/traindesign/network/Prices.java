package dev.traindesign.network;

import dev.traindesign.model.Block;
import dev.traindesign.model.Decimals;
import dev.traindesign.model.Instance;
import dev.traindesign.model.Link;
import dev.traindesign.model.Station;
import dev.traindesign.model.UnitCosts;
import dev.traindesign.model.timing.Timing;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * An instance's costs as scaled integers. They are exact unless the instance has so many decimal places, and such large
 * totals, that a {@code long} cannot hold both. Then each price is rounded down, so that a bound stays a bound, and
 * the evaluator's decimals remain the only figures shown. Immutable.
 *
 * <p>For a timed instance, the prices include the hours that no timetable avoids: running a link, standing for a work
 * event, and the least wait at a swap. Those are rounded down to the cent, so that no plan costs less than its prices.
 */
public final class Prices {
    /** Leaves room to add penalties and a few totals together. */
    private static final BigDecimal LARGEST_TOTAL = BigDecimal.valueOf(1L << 56);

    private static final int CENTS = 2;

    private final int scale;
    private final long trainStart;
    private final long workEvent;
    private final long crewImbalance;
    private final long trainImbalance;
    private final long[] trainTravel;
    private final long[] carTravel;
    private final long[] swap;
    private final long[] swapPerCar;
    private final long[] missed;

    public Prices(Instance instance) {
        UnitCosts costs = instance.costs();
        Timing timing = instance.timing();
        scale = Math.min(exactScale(instance), largestScale(instance));
        trainStart = scaled(costs.trainStart());
        workEvent = scaled(costs.workEvent())
                + (timing == null ? 0 : scaled(timing.trainHour(), timing.workEventMinutes()));
        crewImbalance = scaled(costs.crewImbalance());
        trainImbalance = scaled(costs.trainImbalance());
        List<Link> links = instance.links();
        trainTravel = new long[2 * links.size()];
        carTravel = new long[trainTravel.length];
        for (int arc = 0; arc < carTravel.length; arc += 2) {
            Link link = links.get(Network.link(arc));
            BigDecimal miles = link.miles();
            trainTravel[arc] = trainTravel[arc + 1] = scaled(miles.multiply(costs.trainMile()))
                    + (timing == null ? 0 : scaled(timing.trainHour(), timing.runMinutes(link)));
            carTravel[arc] = carTravel[arc + 1] = scaled(miles.multiply(costs.carMile()))
                    + (timing == null ? 0 : scaled(timing.carHour(), timing.runMinutes(link)));
        }
        swap = new long[instance.stations().size()];
        swapPerCar = new long[swap.length];
        for (int station = 0; station < swap.length; station++) {
            Station yard = instance.stations().get(station);
            swapPerCar[station] = scaled(yard.swapCostPerCar())
                    + (timing == null ? 0 : scaled(timing.carHour(), timing.swapMinutesAt(yard)));
            swap[station] = scaled(yard.swapCost());
        }
        missed = new long[instance.blocks().size()];
        for (int i = 0; i < missed.length; i++) {
            Block block = instance.blocks().get(i);
            missed[i] = block.startsAtDestination()
                    ? 0
                    : scaled(instance.missedCarCost(block).multiply(BigDecimal.valueOf(block.cars())));
        }
    }

    private long scaled(BigDecimal perHour, long minutes) {
        return scaled(inCents(perHour, minutes));
    }

    private static BigDecimal inCents(BigDecimal perHour, long minutes) {
        return perHour.multiply(BigDecimal.valueOf(minutes)).divide(Timing.MINUTES_PER_HOUR, CENTS, RoundingMode.FLOOR);
    }

    private static int exactScale(Instance instance) {
        UnitCosts costs = instance.costs();
        int milePlaces = instance.links().isEmpty() ? 0 : Integer.MIN_VALUE;
        for (Link link : instance.links()) {
            milePlaces = Math.max(milePlaces, link.miles().scale());
        }
        int places =
                milePlaces + Math.max(costs.trainMile().scale(), costs.carMile().scale());
        for (BigDecimal price : fixedPrices(instance)) {
            places = Math.max(places, price.scale());
        }
        for (Station station : instance.stations()) {
            places = Math.max(places, station.swapCostPerCar().scale());
        }
        for (Block block : instance.blocks()) {
            places = Math.max(places, instance.missedCarCost(block).scale());
        }
        return Math.max(
                instance.timing() == null ? places : Math.max(places, CENTS),
                costs.missedCar().scale());
    }

    /** No plan worth looking at costs more than one in which each block crosses every link on trains of its own. */
    private static int largestScale(Instance instance) {
        UnitCosts costs = instance.costs();
        BigDecimal miles = BigDecimal.ONE;
        for (Link link : instance.links()) {
            miles = miles.add(link.miles());
        }
        long cars = 1;
        BigDecimal missed = costs.missedCar();
        for (Block block : instance.blocks()) {
            cars += block.cars();
            missed = missed.add(instance.missedCarCost(block).multiply(BigDecimal.valueOf(block.cars())));
        }
        BigDecimal perCar = miles.multiply(costs.carMile());
        for (Station station : instance.stations()) {
            perCar = perCar.add(station.swapCostPerCar());
        }
        BigDecimal perBlock = Collections.max(fixedPrices(instance))
                .max(BigDecimal.ONE)
                .multiply(BigDecimal.valueOf(8L + instance.stations().size()))
                .add(miles.multiply(costs.trainMile()));
        Timing timing = instance.timing();
        if (timing != null) {
            long minutes =
                    instance.links().stream().mapToLong(timing::runMinutes).sum()
                            + instance.stations().stream()
                                    .mapToLong(station -> timing.swapMinutesAt(station) + timing.workEventMinutes())
                                    .sum();
            perCar = perCar.add(inCents(timing.carHour(), minutes));
            perBlock = perBlock.add(inCents(timing.trainHour(), minutes));
        }
        BigDecimal dearest = BigDecimal.valueOf(cars)
                .multiply(perCar)
                .add(missed)
                .add(perBlock.multiply(BigDecimal.valueOf(1L + instance.blocks().size())));
        BigDecimal room = LARGEST_TOTAL.divide(dearest, MathContext.DECIMAL64);
        return room.precision() - room.scale() - 1;
    }

    private static List<BigDecimal> fixedPrices(Instance instance) {
        UnitCosts costs = instance.costs();
        List<BigDecimal> prices = new ArrayList<>(
                List.of(costs.trainStart(), costs.workEvent(), costs.crewImbalance(), costs.trainImbalance()));
        for (Station station : instance.stations()) {
            prices.add(station.swapCost());
        }
        return prices;
    }

    /** An amount of money in this scale, rounded down and capped at the largest total. */
    public long scaled(BigDecimal amount) {
        return amount.movePointRight(scale)
                .min(LARGEST_TOTAL)
                .setScale(0, RoundingMode.FLOOR)
                .longValueExact();
    }

    /** A scaled amount as money. */
    public BigDecimal decimal(long scaled) {
        return Decimals.plain(BigDecimal.valueOf(scaled, scale));
    }

    public long trainStart() {
        return trainStart;
    }

    public long workEvent() {
        return workEvent;
    }

    public long crewImbalance() {
        return crewImbalance;
    }

    public long trainImbalance() {
        return trainImbalance;
    }

    /** One train over the arc. */
    public long trainTravel(int arc) {
        return trainTravel[arc];
    }

    /** One car over the arc. */
    public long carTravel(int arc) {
        return carTravel[arc];
    }

    /** The part of a swap's price that is the same for every block. */
    public long swap(int station) {
        return swap[station];
    }

    public long swapPerCar(int station) {
        return swapPerCar[station];
    }

    /** The whole price of one swap of a block with so many cars. */
    public long swap(int station, int cars) {
        return swap[station] + swapPerCar[station] * cars;
    }

    /** Missing the whole block; nothing if it starts at its destination. */
    public long missed(int block) {
        return missed[block];
    }
}
