package dev.traindesign.evaluation.internal.reach;

import dev.traindesign.evaluation.internal.audit.Passages;
import dev.traindesign.evaluation.internal.audit.Yards;
import dev.traindesign.evaluation.internal.limits.Consist;
import dev.traindesign.evaluation.internal.limits.Limit;
import dev.traindesign.evaluation.internal.limits.LinkLimit.Way;
import dev.traindesign.evaluation.internal.limits.Rulebook;
import dev.traindesign.evaluation.internal.limits.StationLimit;
import dev.traindesign.evaluation.internal.limits.StationLimit.Yard;
import dev.traindesign.evaluation.internal.limits.YardWork;
import dev.traindesign.model.Block;
import dev.traindesign.model.Instance;
import dev.traindesign.model.Link;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** What the stations and links can still take, beside the work and the trains that they have. */
public final class RoomLeft {
    private final Rulebook rulebook;
    private final List<Yard> yards;
    private final Passages passages;
    private final Map<Need, BitSet> full = new HashMap<>();

    private record Need(StationLimit limit, long amount) {}

    /** Before any train runs. */
    public RoomLeft(Instance instance) {
        this(instance, new Yards(), new Passages());
    }

    public RoomLeft(Instance instance, Yards work, Passages passages) {
        this.passages = passages;
        rulebook = new Rulebook(instance);
        yards = instance.stations().stream().map(work::yard).toList();
    }

    public Rulebook rulebook() {
        return rulebook;
    }

    /** Whether a train can pass in one direction at least. */
    boolean isOpen(Link link) {
        Way way = passages.way(link, link.from());
        return Limit.allow(rulebook.onLinks(), way.withOneMore())
                || Limit.allow(rulebook.onLinks(), way.reversed().withOneMore());
    }

    /** The stations, by number, at which a train can start or else end. */
    BitSet terminals() {
        BitSet terminals = stationsWhere(yard -> Limit.allow(rulebook.onEnds(), yard.station()));
        for (StationLimit limit : rulebook.onStations()) {
            terminals.andNot(fullFor(limit, leastOfEnds(limit)));
        }
        return terminals;
    }

    /** The stations, by number, that have no room for so much. Do not change the set. */
    BitSet fullFor(StationLimit limit, long amount) {
        return full.computeIfAbsent(
                new Need(limit, amount), need -> stationsWhere(yard -> !limit.hasRoom(yard, amount)));
    }

    /** The least that a start or an end counts towards the limit. */
    public static long leastOfEnds(StationLimit limit) {
        return Math.min(limit.count(YardWork.START), limit.count(YardWork.END));
    }

    static long leastOfPickup(StationLimit limit) {
        return Math.min(limit.count(YardWork.START), limit.count(YardWork.WORK_EVENT));
    }

    static long leastOfSetOut(StationLimit limit) {
        return Math.min(limit.count(YardWork.END), limit.count(YardWork.WORK_EVENT));
    }

    /** One train sets the block out, and another picks it up. */
    static long leastOfSwap(StationLimit limit, Block block) {
        return leastOfSetOut(limit) + limit.count(YardWork.ofSwap(Consist.of(block))) + leastOfPickup(limit);
    }

    private BitSet stationsWhere(Predicate<Yard> test) {
        BitSet found = new BitSet();
        IntStream.range(0, yards.size()).filter(i -> test.test(yards.get(i))).forEach(found::set);
        return found;
    }
}
