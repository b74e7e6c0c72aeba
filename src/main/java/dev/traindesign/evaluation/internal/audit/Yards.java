package dev.traindesign.evaluation.internal.audit;

import dev.traindesign.evaluation.Violation.Code;
import dev.traindesign.model.Station;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The trains worked and the cars swapped at each station, against its limits. */
public final class Yards {
    private final Railroad railroad;
    private final Map<String, Long> trainsWorked = new HashMap<>();
    private final Map<String, Long> swappedCars = new HashMap<>();

    public Yards(Railroad railroad) {
        this.railroad = railroad;
    }

    /** Counts starts, ends or work events; a negative number takes them back. */
    public void work(String station, int trains) {
        trainsWorked.merge(station, (long) trains, Long::sum);
    }

    public void swap(String station, int cars) {
        swappedCars.merge(station, (long) cars, Long::sum);
    }

    public long trainsWorked(String station) {
        return trainsWorked.getOrDefault(station, 0L);
    }

    public long swappedCars(String station) {
        return swappedCars.getOrDefault(station, 0L);
    }

    /** The station's limit on trains worked, if so many more would pass it. */
    public Optional<Integer> trainsWorkedLimitPassed(String station, int more) {
        return passed(station, Station::maxTrainsWorked, trainsWorked(station) + more);
    }

    /** The station's limit on swapped cars, if so many more would pass it. */
    public Optional<Integer> swappedCarsLimitPassed(String station, int more) {
        return passed(station, Station::maxSwappedCars, swappedCars(station) + more);
    }

    private Optional<Integer> passed(String station, Function<Station, @Nullable Integer> limit, long used) {
        return Optional.ofNullable(railroad.station(station)).map(limit).filter(most -> used > most);
    }

    void check(String station, Violations violations) {
        trainsWorkedLimitPassed(station, 0)
                .ifPresent(most -> violations.add(
                        Code.TOO_MANY_TRAINS_WORKED,
                        "/trains",
                        "Trains start, end or are worked " + Counts.of(trainsWorked(station), "time") + " at " + station
                                + "; its maxTrainsWorked is " + most + "."));
        swappedCarsLimitPassed(station, 0)
                .ifPresent(most -> violations.add(
                        Code.TOO_MANY_SWAPPED_CARS,
                        "/blocks",
                        "Blocks swap " + Counts.of(swappedCars(station), "car") + " at " + station
                                + "; its maxSwappedCars is " + most + "."));
    }
}
