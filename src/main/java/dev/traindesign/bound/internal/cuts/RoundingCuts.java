package dev.traindesign.bound.internal.cuts;

import dev.traindesign.bound.internal.lp.WorkMeter;
import dev.traindesign.bound.internal.relaxation.Flows;
import dev.traindesign.bound.internal.relaxation.Loads;
import dev.traindesign.bound.internal.relaxation.Moves;
import dev.traindesign.bound.internal.relaxation.Relaxation;
import dev.traindesign.bound.internal.relaxation.Row;
import dev.traindesign.bound.internal.relaxation.WorkingSet;
import dev.traindesign.network.Network;
import dev.traindesign.network.internal.IntList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Looks for cut-sets whose rounding the solution breaks: single moves, a station's stops, and the ways out of a region. */
public final class RoundingCuts {
    private static final CutTuning TUNING = CutTuning.DEFAULT;

    private static final int[] NONE = {};

    private final Relaxation relaxation;
    private final Network network;
    private final WorkingSet set;
    private final WorkMeter work;
    private final int[][] leaving;
    private final int[][] arriving;
    private final boolean[] inside;
    private final Random random = new Random(1);
    private final Set<Long> regionsSeen = new HashSet<>();
    private final long[] stationKey;
    private final int[] roundedOn;
    private int added;

    public RoundingCuts(Relaxation relaxation, WorkingSet set, WorkMeter work) {
        this.relaxation = relaxation;
        this.set = set;
        this.work = work;
        network = relaxation.network();
        leaving = blocksBy(network::origin);
        arriving = blocksBy(network::destination);
        roundedOn = new int[relaxation.moves().aboardCount()];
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
    public int addBroken(Flows flows) {
        added = 0;
        noteRoundedMeasures();
        Moves moves = relaxation.moves();
        for (int move = 0; move < moves.aboardCount(); move++) {
            if (flows.trains[move] > TUNING.negligible()) {
                separate(flows, new int[] {move}, NONE);
            }
        }
        regionsSeen.clear();
        for (int station = 0; station < inside.length; station++) {
            int[] out = Arrays.stream(network.arcsFrom(station))
                    .filter(relaxation.crews()::isCrewed)
                    .toArray();
            if (out.length > 0) {
                separate(flows, Arrays.stream(out).map(moves::depart).toArray(), leaving[station]);
                separate(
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
        IntList region = new IntList();
        long key = 0;
        for (int next = seed; next >= 0 && region.size() < TUNING.largestRegion(); ) {
            region.add(next);
            inside[next] = true;
            key ^= stationKey[next];
            int[] border = border(region);
            if (border.length > 0 && regionsSeen.add(key)) {
                separate(flows, border, crossing(region, leaving));
                separate(flows, Arrays.stream(border).map(Network::opposite).toArray(), crossing(region, arriving));
            }
            next = -1;
            double most = Double.NEGATIVE_INFINITY;
            for (int arc : border) {
                double pull = pull(flows, network.head(arc)) + TUNING.regionNoise() * random.nextDouble();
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
            double trains = flows.trains[relaxation.moves().run(arc)]
                    + flows.trains[relaxation.moves().run(Network.opposite(arc))];
            fewer += inside[network.head(arc)] ? trains : -trains;
        }
        work.spend(5L * network.arcsFrom(station).length);
        return fewer;
    }

    /** The crewed arcs out of the region, in order. An arc's run has the arc's own number. */
    private int[] border(IntList region) {
        IntList border = new IntList();
        for (int i = 0; i < region.size(); i++) {
            for (int arc : network.arcsFrom(region.get(i))) {
                if (!inside[network.head(arc)] && relaxation.crews().isCrewed(arc)) {
                    border.add(arc);
                }
            }
        }
        int[] arcs = border.toArray();
        Arrays.sort(arcs);
        return arcs;
    }

    private int[] crossing(IntList region, int[][] blocksAt) {
        IntList crossing = new IntList();
        for (int i = 0; i < region.size(); i++) {
            work.spend(20L * blocksAt[region.get(i)].length);
            for (int block : blocksAt[region.get(i)]) {
                if (inside[network.origin(block)] != inside[network.destination(block)]) {
                    crossing.add(block);
                }
            }
        }
        return crossing.toArray();
    }

    /** For each move, the rounded measure whose row has the highest multiplier. */
    private void noteRoundedMeasures() {
        double[] highest = new double[roundedOn.length];
        Arrays.fill(roundedOn, Loads.BLOCKS);
        for (Row row : set.rows()) {
            if (row.size() > 0 && Row.measure(row.subject(0)) > Loads.CARS && row.multiplier > highest[row.index(0)]) {
                highest[row.index(0)] = row.multiplier;
                roundedOn[row.index(0)] = Row.measure(row.subject(0));
            }
        }
    }

    private int[] measures(int[] members) {
        return IntStream.concat(
                        IntStream.rangeClosed(Loads.BLOCKS, Loads.TONS),
                        Arrays.stream(members).map(move -> roundedOn[move]))
                .distinct()
                .limit(Loads.CARS + 3)
                .toArray();
    }

    private void separate(Flows flows, int[] members, int[] forcedBlocks) {
        work.spend(1000);
        Row cut = new CutSet(relaxation, flows, members, forcedBlocks, work).strongestCut(measures(members));
        added += cut != null && set.add(cut) ? 1 : 0;
    }
}
