package dev.traindesign.bound.internal.branching;

import dev.traindesign.bound.internal.lp.WorkMeter;
import dev.traindesign.bound.internal.relaxation.Detail;
import dev.traindesign.bound.internal.relaxation.Relaxation;
import dev.traindesign.network.CrewPaths;
import dev.traindesign.network.Network;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tries relaxations of rising {@link Detail}, and goes on with the one that proves the most. Detail pays only where
 * trains are few, and elsewhere spreads a block over lanes, which weakens the cuts: so it is tried, and not assumed.
 */
public final class Portfolio {
    public interface Listener {
        /** The bound may be no higher than the last. */
        void proven(BigDecimal bound, boolean branched);
    }

    record Entrant(BranchAndBound search, ColumnGeneration generation, long fixedBytes) {
        long bytesInUse() {
            return fixedBytes + BYTES_PER_TERM * generation.terms();
        }
    }

    /** In the order of trial. */
    static final List<Detail> DETAILS = List.of(
            new Detail(true, false, false),
            new Detail(false, false, true),
            new Detail(true, true, false),
            new Detail(true, true, true));

    private static final BranchingTuning TUNING = BranchingTuning.DEFAULT;
    private static final long BYTES_PER_TERM = 32;
    private static final long BYTES_PER_TURN = 400;

    private final Network network;
    private final CrewPaths crews;
    private final BigDecimal quickBound;
    private final WorkMeter work;
    private final Listener listener;

    public Portfolio(Network network, CrewPaths crews, BigDecimal quickBound, WorkMeter work, Listener listener) {
        this.network = network;
        this.crews = crews;
        this.quickBound = quickBound;
        this.work = work;
        this.listener = listener;
    }

    /** Returns when it can prove no more, or at once with false if even the plain relaxation does not fit. */
    public boolean run(long heapBytes) {
        Entrant leader = open(Detail.NONE, heapBytes);
        if (leader == null) {
            return false;
        }
        long began = work.steps();
        while (!leader.search.hasBranched()) {
            leader.search.advance();
        }
        long trial = Math.max(TUNING.leastTrial(), TUNING.trialsPerRoot() * (work.steps() - began));
        advance(leader, trial / TUNING.trialsPerRoot());
        for (Detail detail : DETAILS) {
            boolean small = detail.size(network, crews) <= TUNING.largestDetailed();
            Entrant rival = small ? open(detail, heapBytes - leader.bytesInUse()) : null;
            if (rival != null) {
                advance(rival, trial);
                leader = rival.search.bound() > leader.search.bound() ? rival : leader;
            }
        }
        advance(leader, Long.MAX_VALUE);
        return true;
    }

    /** Null if it does not fit. */
    @Nullable
    Entrant open(Detail detail, long heapBytes) {
        long fixedBytes = (long) (BYTES_PER_TURN * detail.size(network, crews));
        long left = heapBytes - fixedBytes;
        if (left <= 0 || left < heapBytes / 4) {
            return null;
        }
        Relaxation relaxation = new Relaxation(network, crews, detail, work);
        ColumnGeneration generation = new ColumnGeneration(relaxation, quickBound, left / BYTES_PER_TERM, work);
        BranchAndBound search = new BranchAndBound(
                relaxation,
                generation,
                (bound, branched) -> listener.proven(relaxation.prices().decimal(bound), branched));
        return generation.fits() ? new Entrant(search, generation, fixedBytes) : null;
    }

    /** Until it ends, or has had so many steps. */
    void advance(Entrant entrant, long steps) {
        long began = work.steps();
        while (!entrant.search.hasEnded() && work.steps() - began < steps) {
            entrant.search.advance();
        }
    }
}
