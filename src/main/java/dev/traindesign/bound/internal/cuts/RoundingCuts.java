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
    private final double[] trainsOnLink;
    private int added;

    public RoundingCuts(Relaxation relaxation, WorkingSet set, WorkMeter work) {
        this.relaxation = relaxation;
        this.set = set;
        this.work = work;
        network = relaxation.network();
        leaving = blocksBy(network::origin);
        arriving = blocksBy(network::destination);
        roundedOn = new int[relaxation.moves().aboardCount()];
        trainsOnLink = new double[network.arcCount() / 2];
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
        Arrays.fill(trainsOnLink, 0);
        for (int arc = 0; arc < network.arcCount(); arc++) {
            int[] runs = on(new int[] {arc}, moves::run);
            trainsOnLink[Network.link(arc)] +=
                    Arrays.stream(runs).mapToDouble(run -> flows.trains[run]).sum();
            if (runs.length > 1) {
                separate(flows, runs, NONE);
            }
        }
        regionsSeen.clear();
        for (int station = 0; station < inside.length; station++) {
            int[] out = Arrays.stream(network.arcsFrom(station))
                    .filter(relaxation.crews()::isCrewed)
                    .toArray();
            if (out.length > 0) {
                separate(flows, on(out, moves::depart), leaving[station]);
                separate(flows, on(opposites(out), moves::arrive), arriving[station]);
                growRegion(flows, station);
            }
        }
        return added;
    }

    /** The moves of one kind, on every lane of the arcs. */
    private int[] on(int[] arcs, IntUnaryOperator moveOfLane) {
        IntList members = new IntList();
        for (int arc : arcs) {
            for (int lane : relaxation.moves().lanesOn(arc)) {
                members.add(moveOfLane.applyAsInt(lane));
            }
        }
        return members.toArray();
    }

    private static int[] opposites(int[] arcs) {
        return Arrays.stream(arcs).map(Network::opposite).toArray();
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
                separate(flows, on(border, relaxation.moves()::run), crossing(region, leaving));
                separate(flows, on(opposites(border), relaxation.moves()::run), crossing(region, arriving));
            }
            next = -1;
            double most = Double.NEGATIVE_INFINITY;
            for (int arc : border) {
                double pull = pull(network.head(arc)) + TUNING.regionNoise() * random.nextDouble();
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
    private double pull(int station) {
        double fewer = 0;
        for (int arc : network.arcsFrom(station)) {
            double trains = trainsOnLink[Network.link(arc)];
            fewer += inside[network.head(arc)] ? trains : -trains;
        }
        work.spend(5L * network.arcsFrom(station).length);
        return fewer;
    }

    /** The crewed arcs out of the region, in order. */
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
