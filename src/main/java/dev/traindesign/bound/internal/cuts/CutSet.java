package dev.traindesign.bound.internal.cuts;

import dev.traindesign.bound.internal.lp.MixedIntegerRounding;
import dev.traindesign.bound.internal.lp.WorkMeter;
import dev.traindesign.bound.internal.relaxation.Flows;
import dev.traindesign.bound.internal.relaxation.Relaxation;
import dev.traindesign.bound.internal.relaxation.Row;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * A set of moves whose trains must hold the blocks that use it, and the rounding of that rule. Trains and blocks are
 * whole, so mixed-integer rounding turns it into a stronger row: 1.3 trainloads need two trains, not 1.3.
 */
final class CutSet {
    private static final CutTuning TUNING = CutTuning.DEFAULT;

    /** A block's use of one of the moves; or, where the move is the miss, its being carried, which forces one. */
    private record Passenger(int block, int move, double share) {}

    private final Relaxation relaxation;
    private final Flows flows;
    private final WorkMeter work;
    private final int[] members;
    private final Passenger[] passengers;
    private final long[] room;
    private final long[] size;
    /** The passengers that the rounding takes to be aboard, unless they prove not to be. */
    private final boolean[] aboard;

    private double bestScore;
    private @Nullable Row best;

    /** Every trip of a forced block uses one of the moves. */
    CutSet(Relaxation relaxation, Flows flows, int[] members, int[] forcedBlocks, WorkMeter work) {
        this.relaxation = relaxation;
        this.flows = flows;
        this.members = members;
        this.work = work;
        // One term for each block: it may use several of the moves, but a term must not exceed 1.
        Map<Integer, Passenger> byBlock = new LinkedHashMap<>();
        for (int block : forcedBlocks) {
            byBlock.put(block, new Passenger(block, relaxation.moves().miss(), 1 - flows.missed[block]));
        }
        for (int move : members) {
            for (int use = flows.first(move); use >= 0; use = flows.next(use)) {
                work.spend(40);
                byBlock.merge(
                        flows.block(use),
                        new Passenger(flows.block(use), move, flows.share(use)),
                        (held, other) ->
                                held.move == relaxation.moves().miss() || held.share >= other.share ? held : other);
            }
        }
        passengers = byBlock.values().stream()
                .filter(passenger -> passenger.share > TUNING.negligible())
                .sorted(Comparator.comparingDouble(passenger -> -passenger.share))
                .toArray(Passenger[]::new);
        room = new long[members.length];
        size = new long[passengers.length];
        aboard = new boolean[passengers.length];
    }

    /** The rounding that the solution breaks most, if any is worth adding. */
    @Nullable
    Row strongestCut(int[] measures) {
        if (passengers.length < 2) {
            return null;
        }
        for (int measure : measures) {
            double spare = 0;
            long largest = 0;
            for (int i = 0; i < room.length; i++) {
                room[i] = relaxation.room(measure, members[i]);
                spare += (double) room[i] * flows.trains[members[i]];
                largest = Math.max(largest, room[i]);
            }
            for (int i = 0; i < size.length; i++) {
                size[i] = relaxation.loads().size(measure, passengers[i].block);
                spare -= (double) size[i] * passengers[i].share;
            }
            if (spare < (double) largest) {
                for (long divisor : divisors()) {
                    round(divisor);
                }
            }
        }
        return best;
    }

    /** The rooms of the moves in use; for a single move also the blocks' sizes, which yields cover inequalities. */
    private long[] divisors() {
        LongStream rooms = IntStream.range(0, room.length)
                .filter(i -> flows.trains[members[i]] > TUNING.negligible())
                .mapToLong(i -> room[i])
                .distinct()
                .limit(4);
        LongStream sizes = members.length > 1
                ? LongStream.empty()
                : IntStream.range(0, size.length)
                        .filter(i -> passengers[i].share < 1 - TUNING.negligible())
                        .mapToLong(i -> size[i])
                        .limit(TUNING.mostTried());
        return LongStream.concat(rooms, sizes)
                .filter(divisor -> divisor > 1)
                .distinct()
                .toArray();
    }

    /** Takes the surest passengers to be aboard, then tries each doubtful one the other way. */
    private void round(long divisor) {
        int sure = 0;
        while (sure < size.length && passengers[sure].share > 1 - TUNING.negligible()) {
            sure++;
        }
        int end = Math.min(size.length, sure + TUNING.mostTried());
        int bestCount = sure;
        double score = Double.NEGATIVE_INFINITY;
        Arrays.fill(aboard, false);
        for (int count = sure; count <= end; count++) {
            Arrays.fill(aboard, 0, count, true);
            double tried = score(divisor);
            if (tried > score) {
                score = tried;
                bestCount = count;
            }
        }
        Arrays.fill(aboard, bestCount, end, false);
        for (int i = sure; i < end; i++) {
            aboard[i] = !aboard[i];
            double tried = score(divisor);
            if (tried > score) {
                score = tried;
            } else {
                aboard[i] = !aboard[i];
            }
        }
        if (score > Math.max(bestScore, TUNING.leastExcess())) {
            bestScore = score;
            best = cut(divisor);
        }
    }

    /** By how many trains the solution breaks the cut. */
    private double score(long divisor) {
        work.spend(12L * (size.length + room.length));
        MixedIntegerRounding rounding = rounding(divisor);
        double excess = (double) -rounding.limit();
        long largest = 1;
        for (int i = 0; i < room.length; i++) {
            long coefficient = rounding.of(-room[i]);
            excess += (double) coefficient * flows.trains[members[i]];
            largest = Math.max(largest, -coefficient);
        }
        for (int i = 0; i < size.length; i++) {
            double share = passengers[i].share;
            excess += aboard[i] ? (double) rounding.of(-size[i]) * (1 - share) : (double) rounding.of(size[i]) * share;
        }
        return excess / (double) largest;
    }

    private MixedIntegerRounding rounding(long divisor) {
        long load = 0;
        for (int i = 0; i < size.length; i++) {
            load += aboard[i] ? size[i] : 0;
        }
        return new MixedIntegerRounding(-load, divisor);
    }

    /** Null if its limit is too large to write. */
    private @Nullable Row cut(long divisor) {
        MixedIntegerRounding rounding = rounding(divisor);
        Row.Builder row = new Row.Builder();
        long limit = rounding.limit();
        for (int i = 0; i < room.length; i++) {
            row.trains(members[i], Math.toIntExact(rounding.of(-room[i])));
        }
        for (int i = 0; i < size.length; i++) {
            int coefficient = Math.toIntExact(aboard[i] ? -rounding.of(-size[i]) : rounding.of(size[i]));
            boolean forced = passengers[i].move == relaxation.moves().miss();
            limit += (aboard[i] ? coefficient : 0) - (long) (forced ? coefficient : 0);
            row.use(passengers[i].block, passengers[i].move, forced ? -coefficient : coefficient);
        }
        return limit == (int) limit ? row.atMost((int) limit) : null;
    }
}
