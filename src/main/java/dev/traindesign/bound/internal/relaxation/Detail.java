package dev.traindesign.bound.internal.relaxation;

import dev.traindesign.network.CrewPaths;
import dev.traindesign.network.Network;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * What a relaxation remembers of a train beside the arc that it is on. Only trains that are alike in this pool their
 * room and their blocks, so more detail gives a larger relaxation, and a tighter one where trains are few.
 *
 * @param legs the crew direction that it runs
 * @param workEvents how many it has had so far, which makes their limit hold for each train
 * @param origins the station at which it started
 */
public record Detail(boolean legs, boolean workEvents, boolean origins) {
    public static final Detail NONE = new Detail(false, false, false);

    /** The numbers of work events that are told apart. */
    long eventLevels(Network network) {
        return workEvents ? network.instance().limits().workEventsPerTrain() + 1L : 1;
    }

    /** The stations at which a train can start, if they are told apart. */
    int[] originStations(Network network, CrewPaths crews) {
        return IntStream.range(0, origins ? crews.directionCount() : 0)
                .map(crews::start)
                .filter(network::isTerminal)
                .distinct()
                .toArray();
    }

    /** About as many as the relaxation will have lanes, turns and arcs of legs. */
    public double size(Network network, CrewPaths crews) {
        double size = 2.0 * network.arcCount();
        double[] ways = new double[network.stationCount()];
        for (int direction = 0; direction < crews.directionCount(); direction++) {
            size += (legs ? 4.0 : 1.0) * crews.arcs(direction).length;
            for (int arc : crews.arcs(direction)) {
                ways[network.tail(arc)] += legs && network.tail(arc) == crews.start(direction) ? 1 : 0;
            }
        }
        for (int arc = 0; arc < network.arcCount(); arc++) {
            ways[network.tail(arc)] += !legs && crews.isCrewed(arc) ? 1 : 0;
        }
        return (double) eventLevels(network)
                * Math.max(1, originStations(network, crews).length)
                * (size + Arrays.stream(ways).map(out -> out * out).sum());
    }
}
