package dev.traindesign.bound.internal.relaxation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The part of the relaxation that is written out: the trips and rows that have mattered lately, with the current
 * fractional solution. What lies idle is dropped, and nothing is added beyond a fixed size.
 */
public final class WorkingSet {
    /** What a row or a trip takes up beside its terms, counted in terms. */
    private static final int OVERHEAD = 6;

    /** The value of each train count. */
    public final double[] trains;

    private final List<List<Trip>> trips = new ArrayList<>();
    private final List<Row> rows;
    private final int fixedRows;
    private final Set<Row> known = new HashSet<>();
    private final long maxTerms;
    private long terms;
    private long matrixEntries;

    public WorkingSet(Relaxation relaxation, long maxTerms) {
        this.maxTerms = maxTerms;
        trains = new double[relaxation.countCount()];
        rows = new ArrayList<>(relaxation.rows());
        fixedRows = rows.size();
        for (int block = 0; block < relaxation.network().blockCount(); block++) {
            trips.add(new ArrayList<>());
        }
    }

    public List<Row> rows() {
        return rows;
    }

    /** Empty for a block that starts at its destination. */
    public List<Trip> trips(int block) {
        return trips.get(block);
    }

    /** Whether the trip was new, and there was room. A block's first trip takes all of it. */
    public boolean add(int block, Trip trip) {
        List<Trip> own = trips.get(block);
        for (Trip other : own) {
            if (Arrays.equals(other.moves, trip.moves)) {
                other.idleRounds = 0;
                return false;
            }
        }
        if (isFull()) {
            return false;
        }
        trip.share = own.isEmpty() ? 1 : 0;
        terms += size(trip);
        return own.add(trip);
    }

    /** Whether the row was new, and there was room. */
    public boolean add(Row row) {
        if (isFull() || !known.add(row)) {
            return false;
        }
        terms += size(row);
        return rows.add(row);
    }

    /** Its size. */
    public long terms() {
        return terms + matrixEntries;
    }

    public boolean isFull() {
        return terms() >= maxTerms;
    }

    /** The matrix made from this set counts towards its size. */
    public void dropIdle(int entries, int mostIdleRounds) {
        matrixEntries = entries;
        rows.subList(fixedRows, rows.size()).removeIf(row -> {
            row.idleRounds = row.multiplier == 0 ? row.idleRounds + 1 : 0;
            if (row.idleRounds <= mostIdleRounds) {
                return false;
            }
            terms -= size(row);
            return known.remove(row);
        });
        for (List<Trip> own : trips) {
            own.removeIf(trip -> {
                boolean idle = trip.idleRounds > mostIdleRounds;
                terms -= idle ? size(trip) : 0;
                return idle;
            });
        }
    }

    private static long size(Trip trip) {
        return OVERHEAD + 2L * trip.moves.length;
    }

    private static long size(Row row) {
        return OVERHEAD + (long) row.size();
    }
}
