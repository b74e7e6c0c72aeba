package dev.traindesign.solver.annealing.internal.state;

import static dev.traindesign.solver.annealing.internal.problem.Problem.NONE;

import dev.traindesign.network.internal.IntGroups;
import dev.traindesign.solver.annealing.internal.problem.Limit;
import dev.traindesign.solver.annealing.internal.problem.Problem;
import java.util.stream.IntStream;

/** What each station uses of the {@link Limit.AtStation limits at stations}. */
public final class StationUse {
    public final Limit.AtStation[] limits;

    /** By limit and station. */
    private final long[][] used;

    private final int[] excessAt;

    /** One group: the stations that are over a limit. */
    private final IntGroups over = new IntGroups(1);

    private int excess;

    StationUse(Problem problem) {
        limits = problem.limits.atStations;
        used = new long[limits.length][problem.network.stationCount()];
        excessAt = new int[problem.network.stationCount()];
    }

    /** Counts trains that start or end, and work events, in or out. */
    public void count(int station, int trainEnds, int workEvents) {
        for (int i = 0; i < limits.length; i++) {
            add(i, station, (long) trainEnds * limits[i].perTrainEnd() + (long) workEvents * limits[i].perWorkEvent());
        }
    }

    void countSwap(int station, int block, int sign) {
        for (int i = 0; i < limits.length; i++) {
            add(i, station, (long) sign * limits[i].perSwap().applyAsInt(block));
        }
    }

    private void add(int limit, int station, long more) {
        int rise = rise(limit, station, more);
        used[limit][station] += more;
        if (rise != 0) {
            if (excessAt[station] == 0) {
                over.add(0, station);
            }
            excess += rise;
            excessAt[station] += rise;
            if (excessAt[station] == 0) {
                over.remove(0, station);
            }
        }
    }

    /** What using so much more of one limit would add to the excess. */
    public int rise(int limit, int station, long more) {
        long now = used[limit][station];
        return more == 0 ? 0 : limits[limit].excess(station, now + more) - limits[limit].excess(station, now);
    }

    /** What these would add to the excess. The block swaps there, unless it is {@link Problem#NONE}. */
    public int riseWith(int station, int trainEnds, int workEvents, int block) {
        int rise = 0;
        for (int i = 0; i < limits.length; i++) {
            long swapped = block == NONE ? 0 : limits[i].perSwap().applyAsInt(block);
            rise += rise(
                    i,
                    station,
                    (long) trainEnds * limits[i].perTrainEnd()
                            + (long) workEvents * limits[i].perWorkEvent()
                            + swapped);
        }
        return rise;
    }

    public int excess() {
        return excess;
    }

    public int excessAt(int station) {
        return excessAt[station];
    }

    /** The stations that are over a limit now. */
    public int[] over() {
        return IntStream.range(0, over.size(0)).map(i -> over.get(0, i)).toArray();
    }
}
