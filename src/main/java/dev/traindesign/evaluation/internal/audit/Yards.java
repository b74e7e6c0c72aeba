package dev.traindesign.evaluation.internal.audit;

import dev.traindesign.evaluation.internal.limits.StationLimit.Yard;
import dev.traindesign.evaluation.internal.limits.YardWork;
import dev.traindesign.model.Station;
import java.util.HashMap;
import java.util.Map;

/** The work that a plan gives each station. */
public final class Yards {
    private final Map<String, YardWork> work = new HashMap<>();

    /** Negative work takes work back. */
    public void add(String station, YardWork more) {
        work.merge(station, more, YardWork::plus);
    }

    public YardWork workAt(String station) {
        return work.getOrDefault(station, YardWork.NONE);
    }

    public Yard yard(Station station) {
        return new Yard(station, workAt(station.id()));
    }
}
