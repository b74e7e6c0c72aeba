package dev.traindesign.solver.annealing.internal.recombine;

import static dev.traindesign.solver.annealing.internal.problem.Problem.NONE;

import dev.traindesign.network.Network;
import dev.traindesign.network.internal.IntLists;
import dev.traindesign.network.internal.IntSet;
import dev.traindesign.solver.Rng;
import dev.traindesign.solver.annealing.internal.state.Draft;

/** Where a draft and a donor run different legs, as regions that can each be taken over without upsetting a balance. */
final class LegDifferences {
    private final Network network;
    private final IntLists neighbours;
    private final IntSet stations = new IntSet();

    LegDifferences(Network network) {
        this.network = network;
        neighbours = new IntLists(network.stationCount());
    }

    void find(Draft own, Draft donor, LegMatching matching) {
        for (int i = 0; i < stations.size(); i++) {
            neighbours.clear(stations.get(i));
        }
        stations.clear();
        for (int leg = 0; leg < own.legs.hopCount(); leg++) {
            if (own.legs.isOpen(leg) && !matching.isMatched(leg)) {
                join(own.legs.tail(leg), own.legs.end(leg));
            }
        }
        for (int leg = 0; leg < donor.legs.hopCount(); leg++) {
            if (donor.legs.isOpen(leg) && matching.ownOf(leg) == NONE) {
                join(donor.legs.tail(leg), donor.legs.end(leg));
            }
        }
    }

    private void join(int station, int other) {
        neighbours.add(station, other);
        neighbours.add(other, station);
        stations.add(station);
        stations.add(other);
    }

    /** How many stations have a leg that differs. */
    int size() {
        return stations.size();
    }

    int pick(Rng rng) {
        return stations.get(rng.below(stations.size()));
    }

    /**
     * Fills the region with the stations that differing legs join to this one, up to the most; then with stations
     * nearby and those joined to them, until it has the least.
     */
    void grow(int station, int least, int most, IntSet region) {
        region.clear();
        region.add(station);
        for (int joined = 0, spread = 0; spread < region.size(); spread++) {
            for (; joined < region.size() && region.size() < most; joined++) {
                for (int i = 0; i < neighbours.size(region.get(joined)); i++) {
                    region.add(neighbours.get(region.get(joined), i));
                }
            }
            if (region.size() >= least) {
                return;
            }
            for (int arc : network.arcsFrom(region.get(spread))) {
                region.add(network.head(arc));
            }
        }
    }
}
