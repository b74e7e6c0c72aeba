package dev.traindesign.network;

import dev.traindesign.model.Block;
import dev.traindesign.model.Decimals;
import dev.traindesign.model.Instance;
import dev.traindesign.model.Link;
import dev.traindesign.model.Station;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * An instance in arrays. Stations, links, crew segments and blocks are numbered in the instance's order. Link {@code l}
 * has two arcs: {@code 2l} runs from its {@code from} to its {@code to}, and {@code 2l + 1} back. Miles, feet and tons
 * are exact, in millionths. Immutable, and safe to share between threads.
 */
public final class Network {
    /** A count that the instance does not limit. */
    public static final int NO_LIMIT = Integer.MAX_VALUE;

    final int[] heads;
    final int[][] arcsFrom;
    final long[] miles;

    private final Instance instance;
    private final Map<String, Integer> stationNumbers = new HashMap<>();
    private final int[] tails;
    private final long[] maxFeet;
    private final long[] maxTons;
    private final int[] maxTrains;
    private final int[] origins;
    private final int[] destinations;
    private final int[] cars;
    private final long[] feet;
    private final long[] tons;
    private final int[] maxSwaps;
    private final boolean[] terminals;
    private final int[] maxTrainsWorked;
    private final int[] maxSwappedCars;
    private final long maxTrainMiles;
    private final int maxReversals;

    public Network(Instance instance) {
        this.instance = instance;
        terminals = new boolean[instance.stations().size()];
        maxTrainsWorked = new int[terminals.length];
        maxSwappedCars = new int[terminals.length];
        for (int i = 0; i < terminals.length; i++) {
            Station station = instance.stations().get(i);
            stationNumbers.put(station.id(), i);
            terminals[i] = station.terminal();
            maxTrainsWorked[i] = Objects.requireNonNullElse(station.maxTrainsWorked(), NO_LIMIT);
            maxSwappedCars[i] = Objects.requireNonNullElse(station.maxSwappedCars(), NO_LIMIT);
        }
        BigDecimal milesPerTrain = instance.limits().milesPerTrain();
        maxTrainMiles = milesPerTrain == null ? Long.MAX_VALUE : millionths(milesPerTrain);
        maxReversals = Objects.requireNonNullElse(instance.limits().reversalsPerTrain(), NO_LIMIT);
        List<Link> links = instance.links();
        heads = new int[2 * links.size()];
        tails = new int[heads.length];
        miles = new long[heads.length];
        maxFeet = new long[heads.length];
        maxTons = new long[heads.length];
        maxTrains = new int[heads.length];
        for (int arc = 0; arc < heads.length; arc += 2) {
            Link link = links.get(arc / 2);
            heads[arc] = tails[arc + 1] = station(link.to());
            tails[arc] = heads[arc + 1] = station(link.from());
            miles[arc] = miles[arc + 1] = millionths(link.miles());
            maxFeet[arc] = maxFeet[arc + 1] = millionths(link.maxLengthFeet());
            maxTons[arc] = millionths(link.maxWeightTons());
            maxTons[arc + 1] = millionths(link.maxWeightTonsFrom(link.to()));
            maxTrains[arc] = maxTrains[arc + 1] = link.maxTrains();
        }
        arcsFrom = groupByTail(tails, instance.stations().size());
        List<Block> blocks = instance.blocks();
        origins = new int[blocks.size()];
        destinations = new int[blocks.size()];
        cars = new int[blocks.size()];
        feet = new long[blocks.size()];
        tons = new long[blocks.size()];
        maxSwaps = new int[blocks.size()];
        for (int i = 0; i < cars.length; i++) {
            Block block = blocks.get(i);
            origins[i] = station(block.origin());
            destinations[i] = station(block.destination());
            cars[i] = block.cars();
            feet[i] = millionths(block.lengthFeet());
            tons[i] = millionths(block.weightTons());
            maxSwaps[i] = instance.maxSwaps(block);
        }
    }

    private static long millionths(BigDecimal figure) {
        return figure.movePointRight(Decimals.MAX_PLACES).longValueExact();
    }

    private static int[][] groupByTail(int[] tails, int stations) {
        int[] degree = new int[stations];
        for (int tail : tails) {
            degree[tail]++;
        }
        int[][] groups = new int[stations][];
        for (int station = 0; station < stations; station++) {
            groups[station] = new int[degree[station]];
        }
        for (int arc = tails.length - 1; arc >= 0; arc--) {
            groups[tails[arc]][--degree[tails[arc]]] = arc;
        }
        return groups;
    }

    public static int link(int arc) {
        return arc >> 1;
    }

    /** The other direction of an arc, or of a directed crew segment. */
    public static int opposite(int directed) {
        return directed ^ 1;
    }

    /** Miles, feet or tons as the instance writes them. */
    public static BigDecimal decimal(long millionths) {
        return Decimals.plain(BigDecimal.valueOf(millionths, Decimals.MAX_PLACES));
    }

    public Instance instance() {
        return instance;
    }

    public int stationCount() {
        return arcsFrom.length;
    }

    public int arcCount() {
        return heads.length;
    }

    public int blockCount() {
        return origins.length;
    }

    /** The station's number, or -1 if there is none with this id. */
    public int station(String id) {
        return stationNumbers.getOrDefault(id, -1);
    }

    public String stationId(int station) {
        return instance.stations().get(station).id();
    }

    public int tail(int arc) {
        return tails[arc];
    }

    public int head(int arc) {
        return heads[arc];
    }

    /** The arcs that leave a station. The array is shared: do not change it. */
    public int[] arcsFrom(int station) {
        return arcsFrom[station];
    }

    /** The arc between two stations, or -1 if no link joins them. */
    public int arc(int from, int to) {
        for (int arc : arcsFrom[from]) {
            if (heads[arc] == to) {
                return arc;
            }
        }
        return -1;
    }

    public long miles(int arc) {
        return miles[arc];
    }

    public long maxFeet(int arc) {
        return maxFeet[arc];
    }

    /** May differ between a link's two arcs. */
    public long maxTons(int arc) {
        return maxTons[arc];
    }

    public int maxTrains(int arc) {
        return maxTrains[arc];
    }

    public int origin(int block) {
        return origins[block];
    }

    public int destination(int block) {
        return destinations[block];
    }

    public int cars(int block) {
        return cars[block];
    }

    public long feet(int block) {
        return feet[block];
    }

    public long tons(int block) {
        return tons[block];
    }

    public int maxSwaps(int block) {
        return maxSwaps[block];
    }

    /** Whether trains may start and end at the station. */
    public boolean isTerminal(int station) {
        return terminals[station];
    }

    /** The most starts, ends and work events at the station, or {@link #NO_LIMIT}. */
    public int maxTrainsWorked(int station) {
        return maxTrainsWorked[station];
    }

    /** The most cars that swap at the station, or {@link #NO_LIMIT}. */
    public int maxSwappedCars(int station) {
        return maxSwappedCars[station];
    }

    /** The longest route in millionths of a mile, or {@link Long#MAX_VALUE}. */
    public long maxTrainMiles() {
        return maxTrainMiles;
    }

    /** The most times that a train follows an arc by its opposite, or {@link #NO_LIMIT}. */
    public int maxReversals() {
        return maxReversals;
    }

    /** Whether the block, alone on a train, keeps within the arc's length and weight limits. */
    public boolean fits(int block, int arc) {
        return feet[block] <= maxFeet[arc] && tons[block] <= maxTons[arc];
    }
}
