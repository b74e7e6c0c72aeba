package dev.traindesign.evaluation.internal.audit;

import dev.traindesign.evaluation.internal.limits.LinkLimit.Way;
import dev.traindesign.model.Link;
import java.util.HashMap;
import java.util.Map;

/** The trains that a plan sends over each link, in each direction. */
public final class Passages {
    /** Forward and reverse, by the link's ends. */
    private final Map<StationPair, int[]> trains = new HashMap<>();

    /** Counts trains that enter the link at the station; a negative number takes them back. */
    public void add(Link link, String from, int more) {
        trains.computeIfAbsent(ends(link), key -> new int[2])[from.equals(link.from()) ? 0 : 1] += more;
    }

    /** The link for a train that enters it at the station. */
    public Way way(Link link, String from) {
        int[] counts = trains.get(ends(link));
        Way forward = counts == null ? new Way(link, 0, 0) : new Way(link, counts[0], counts[1]);
        return from.equals(link.from()) ? forward : forward.reversed();
    }

    private static StationPair ends(Link link) {
        return new StationPair(link.from(), link.to());
    }
}
