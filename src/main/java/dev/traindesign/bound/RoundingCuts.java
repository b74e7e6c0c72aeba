package dev.traindesign.bound;

import dev.traindesign.network.Network;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Looks for gates whose rounding the solution breaks: single moves, a station's stops, and the ways out of a region. */
final class RoundingCuts {
    private static final int LARGEST_REGION = 20;
    /** In trains. It lets each search try other regions. */
    private static final double NOISE = 3;

    private static final int[] NONE = {};

    private final Relaxation relaxation;
    private final Network network;
    private final WorkingSet set;
    private final Effort effort;
    private final int[][] leaving;
    private final int[][] arriving;
    private final boolean[] inside;
    private final Random random = new Random(1);
    private final Set<Long> regionsSeen = new HashSet<>();
    private final long[] stationKey;
    private int added;

    RoundingCuts(Relaxation relaxation, WorkingSet set, Effort effort) {
        this.relaxation = relaxation;
        this.set = set;
        this.effort = effort;
        network = relaxation.network;
        leaving = blocksBy(network::origin);
        arriving = blocksBy(network::destination);
        inside = new boolean[network.stationCount()];
        stationKey = new long[inside.length];
        Arrays.setAll(stationKey, station -> random.nextLong());
    }

    private int[][] blocksBy(IntUnaryOperator station) {
        int[][] blocks = new int[network.stationCount()][];
        Arrays.fill(blocks, NONE);
        IntStream.range(0, network.blockCount())
                .filter(block -> network.origin(block) != network.destination(block))
                .boxed()
                .collect(Collectors.groupingBy(station::applyAsInt))
                .forEach((at, list) ->
                        blocks[at] = list.stream().mapToInt(block -> block).toArray());
        return blocks;
    }

    /** Returns how many were added. */
    int addBroken(Flows flows) {
        added = 0;
        Moves moves = relaxation.moves;
        for (int move = 0; move < moves.aboardCount(); move++) {
            if (flows.trains[move] > 0.01) {
                tryGate(flows, new int[] {move}, NONE);
            }
        }
        regionsSeen.clear();
        for (int station = 0; station < inside.length; station++) {
            int[] out = Arrays.stream(network.arcsFrom(station))
                    .filter(relaxation.crews::isCrewed)
                    .toArray();
            if (out.length > 0) {
                tryGate(flows, Arrays.stream(out).map(moves::depart).toArray(), leaving[station]);
                tryGate(
                        flows,
                        Arrays.stream(out)
                                .map(arc -> moves.arrive(Network.opposite(arc)))
                                .toArray(),
                        arriving[station]);
                growRegion(flows, station);
            }
        }
        return added;
    }

    /** Takes in the neighbours that the most trains lead to, with some chance, so that few trains cross the border. */
    private void growRegion(Flows flows, int seed) {
        Ints region = new Ints();
        long key = 0;
        for (int next = seed; next >= 0 && region.size() < LARGEST_REGION; ) {
            region.add(next);
            inside[next] = true;
            key ^= stationKey[next];
            int[] border = border(region);
            if (border.length > 0 && regionsSeen.add(key)) {
                tryGate(flows, border, crossing(region, leaving));
                tryGate(flows, Arrays.stream(border).map(Network::opposite).toArray(), crossing(region, arriving));
            }
            next = -1;
            double most = Double.NEGATIVE_INFINITY;
            for (int arc : border) {
                double pull = pull(flows, network.head(arc)) + NOISE * random.nextDouble();
                if (pull > most) {
                    most = pull;
                    next = network.head(arc);
                }
            }
        }
        for (int i = 0; i < region.size(); i++) {
            inside[region.get(i)] = false;
        }
    }

    /** How many fewer trains would cross the border with this station inside. */
    private double pull(Flows flows, int station) {
        double fewer = 0;
        for (int arc : network.arcsFrom(station)) {
            double trains =
                    flows.trains[relaxation.moves.run(arc)] + flows.trains[relaxation.moves.run(Network.opposite(arc))];
            fewer += inside[network.head(arc)] ? trains : -trains;
        }
        effort.spend(5L * network.arcsFrom(station).length);
        return fewer;
    }

    /** The crewed arcs out of the region, in order. An arc's run has the arc's own number. */
    private int[] border(Ints region) {
        Ints border = new Ints();
        for (int i = 0; i < region.size(); i++) {
            for (int arc : network.arcsFrom(region.get(i))) {
                if (!inside[network.head(arc)] && relaxation.crews.isCrewed(arc)) {
                    border.add(arc);
                }
            }
        }
        int[] arcs = border.toArray();
        Arrays.sort(arcs);
        return arcs;
    }

    private int[] crossing(Ints region, int[][] blocksAt) {
        Ints crossing = new Ints();
        for (int i = 0; i < region.size(); i++) {
            effort.spend(20L * blocksAt[region.get(i)].length);
            for (int block : blocksAt[region.get(i)]) {
                if (inside[network.origin(block)] != inside[network.destination(block)]) {
                    crossing.add(block);
                }
            }
        }
        return crossing.toArray();
    }

    private void tryGate(Flows flows, int[] gateMoves, int[] forcedBlocks) {
        effort.spend(1000);
        Row cut = new Gate(relaxation, flows, gateMoves, forcedBlocks, effort).strongestCut();
        added += cut != null && set.add(cut) ? 1 : 0;
    }
}
