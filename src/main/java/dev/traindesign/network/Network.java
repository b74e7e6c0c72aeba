package dev.traindesign.network;

import dev.traindesign.model.Block;
import dev.traindesign.model.Decimals;
import dev.traindesign.model.Instance;
import dev.traindesign.model.Link;
import dev.traindesign.model.Station;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * An instance in arrays. Stations, links, crew segments and blocks are numbered in the instance's order. Link {@code l}
 * has two arcs: {@code 2l} runs from its {@code from} to its {@code to}, and {@code 2l + 1} back. Miles, feet and tons
 * are exact, in millionths. Immutable, and safe to share between threads.
 */
public final class Network {
    private final Instance instance;
    private final Map<String, Integer> stationNumbers = new HashMap<>();
    private final int[] heads;
    private final int[][] arcsFrom;
    private final long[] miles;
    private final long[] maxFeet;
    private final long[] maxTons;
    private final int[] maxTrains;
    private final int[] origins;
    private final int[] destinations;
    private final int[] cars;
    private final long[] feet;
    private final long[] tons;

    public Network(Instance instance) {
        this.instance = instance;
        for (Station station : instance.stations()) {
            stationNumbers.put(station.id(), stationNumbers.size());
        }
        List<Link> links = instance.links();
        heads = links.stream()
                .flatMap(link -> Stream.of(link.to(), link.from()))
                .mapToInt(this::station)
                .toArray();
        arcsFrom = groupByTail(heads, instance.stations().size());
        miles = millionths(links, Link::miles);
        maxFeet = millionths(links, Link::maxLengthFeet);
        maxTons = millionths(links, Link::maxWeightTons);
        maxTrains = links.stream().mapToInt(Link::maxTrains).toArray();
        List<Block> blocks = instance.blocks();
        origins = blocks.stream().map(Block::origin).mapToInt(this::station).toArray();
        destinations =
                blocks.stream().map(Block::destination).mapToInt(this::station).toArray();
        cars = blocks.stream().mapToInt(Block::cars).toArray();
        feet = millionths(blocks, Block::lengthFeet);
        tons = millionths(blocks, Block::weightTons);
    }

    private static <T> long[] millionths(List<T> items, Function<T, BigDecimal> figure) {
        return items.stream()
                .mapToLong(item ->
                        figure.apply(item).movePointRight(Decimals.MAX_PLACES).longValueExact())
                .toArray();
    }

    private static int[][] groupByTail(int[] heads, int stations) {
        int[] degree = new int[stations];
        for (int head : heads) {
            degree[head]++;
        }
        int[][] groups = new int[stations][];
        Arrays.setAll(groups, station -> new int[degree[station]]);
        for (int arc = heads.length - 1; arc >= 0; arc--) {
            int tail = heads[opposite(arc)];
            groups[tail][--degree[tail]] = arc;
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
        return heads[opposite(arc)];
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
        return miles[link(arc)];
    }

    public long maxFeet(int arc) {
        return maxFeet[link(arc)];
    }

    public long maxTons(int arc) {
        return maxTons[link(arc)];
    }

    public int maxTrains(int arc) {
        return maxTrains[link(arc)];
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

    /** Whether the block, alone on a train, keeps within the arc's length and weight limits. */
    public boolean fits(int block, int arc) {
        return feet[block] <= maxFeet(arc) && tons[block] <= maxTons(arc);
    }
}
