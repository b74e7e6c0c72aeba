package dev.traindesign.solver.annealing.internal.parallel;

import static dev.traindesign.solver.annealing.internal.problem.Problem.NONE;

import dev.traindesign.network.internal.IntList;
import dev.traindesign.solver.annealing.internal.problem.Demand;
import dev.traindesign.solver.annealing.internal.problem.Problem;
import dev.traindesign.solver.annealing.internal.state.Draft;
import dev.traindesign.solver.annealing.internal.state.Legs;
import dev.traindesign.solver.annealing.internal.state.NetChange;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * One thread's copy of a shared plan. The thread makes moves on it alone, then undoes them, makes the edits that others
 * have logged, and logs those of its own that still hold. So all replicas make the same edits in the same order.
 */
final class Replica {
    /** An entry of the log, which is a chain so that what all have passed is freed. */
    static final class Entry {
        private final Edit edit;
        private volatile @Nullable Entry next;

        Entry() {
            this(new Edit(List.of(), List.of(), List.of(), List.of(), 0));
        }

        private Entry(Edit edit) {
            this.edit = edit;
        }
    }

    final Draft draft;

    private final Legs legs;
    private final NetChange change;
    private final Map<Long, Integer> legsById = new HashMap<>();
    private final List<Edit> proposed = new ArrayList<>();
    private final IntList hops = new IntList();
    private long[] ids;
    private long nextId;
    private Entry latest;

    /** The drafts of all replicas must be restored from one snapshot, and be new, so that they number legs alike. */
    Replica(int number, Draft draft, Entry logStart) {
        this.draft = draft;
        legs = draft.legs;
        change = new NetChange(draft);
        latest = logStart;
        nextId = (number + 1L) << 48;
        ids = LongStream.range(0, legs.hopCount()).toArray();
        IntStream.range(0, ids.length).filter(legs::isOpen).forEach(leg -> legsById.put(ids[leg], leg));
    }

    /** Notes the move made since the mark, to be logged. The draft must not be committed meanwhile. */
    void propose(int mark, long rise) {
        if (!change.findSince(mark)) {
            draft.undoTo(mark);
            return;
        }
        Edit edit = new Edit(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), rise);
        for (int i = 0; i < change.legs.size(); i++) {
            int leg = change.legs.get(i);
            if (legs.isOpen(leg)) {
                IntList path = new IntList();
                legs.pathOf(leg, path);
                name(leg, nextId++);
                edit.opened().add(new Edit.Opening(ids[leg], legs.direction(leg), path));
            } else {
                edit.closed().add(ids[leg]);
            }
        }
        for (int i = 0; i < change.joints.size(); i++) {
            int hop = change.joints.get(i);
            int next = draft.trains.next(hop);
            edit.joints().add(new Edit.Joint(ids[legs.legOf(hop)], next == NONE ? Edit.NO_LEG : ids[next]));
        }
        for (int i = 0; i < change.blocks.size(); i++) {
            edit.ways().add(wayOf(change.blocks.get(i)));
        }
        proposed.add(edit);
    }

    private Edit.Way wayOf(int block) {
        List<Edit.Hop> way = new ArrayList<>();
        for (int i = 0; i < draft.itineraries.hops.size(block); i++) {
            int hop = draft.itineraries.hops.get(block, i);
            way.add(new Edit.Hop(ids[legs.legOf(hop)], hop - legs.legOf(hop)));
        }
        return new Edit.Way(block, way);
    }

    private void name(int leg, long id) {
        if (leg >= ids.length) {
            ids = Arrays.copyOf(ids, 2 * legs.hopCount());
        }
        ids[leg] = id;
    }

    /** Undoes the moves that are not logged, and makes the others' edits. */
    void catchUp() {
        draft.undoTo(0);
        for (Entry entry = latest.next; entry != null; entry = entry.next) {
            if (!make(entry.edit, Long.MAX_VALUE)) {
                throw new IllegalStateException("A replica has come to differ from the others");
            }
            latest = entry;
        }
    }

    /** Logs the proposed moves that are still feasible, and no dearer. Only one replica may do so at a time. */
    void publish() {
        catchUp();
        for (Edit edit : proposed) {
            if (make(edit, draft.cost() + Math.max(0, edit.rise()))) {
                Entry entry = new Entry(edit);
                latest.next = entry;
                latest = entry;
            }
        }
        proposed.clear();
    }

    private boolean make(Edit edit, long threshold) {
        boolean made = draft.keepIfWithin(takeApart(edit) && putTogether(edit) ? threshold : Long.MIN_VALUE, 0);
        draft.commit();
        if (made) {
            edit.closed().forEach(legsById::remove);
        } else {
            edit.opened().forEach(opening -> legsById.remove(opening.leg()));
        }
        return made;
    }

    private boolean takeApart(Edit edit) {
        for (Edit.Way way : edit.ways()) {
            if (!draft.itineraries.isMissed(way.block())) {
                draft.remove(way.block());
            }
        }
        for (Edit.Joint joint : edit.joints()) {
            int leg = find(joint.leg());
            if (leg != NONE && draft.trains.next(legs.lastHop(leg)) != NONE) {
                draft.unchain(legs.lastHop(leg));
            }
        }
        for (long id : edit.closed()) {
            int leg = find(id);
            if (leg == NONE || !draft.itineraries.isEmpty(leg)) {
                return false;
            }
            draft.close(leg);
        }
        return true;
    }

    private boolean putTogether(Edit edit) {
        for (Edit.Opening opening : edit.opened()) {
            if (!legs.haveRoomFor(opening.path())) {
                return false;
            }
            int leg = draft.open(opening.direction(), opening.path());
            name(leg, opening.leg());
            legsById.put(opening.leg(), leg);
        }
        for (Edit.Joint joint : edit.joints()) {
            int leg = find(joint.leg());
            int next = find(joint.next());
            if (leg != NONE && next != NONE && draft.canJoin(legs.lastHop(leg), next)) {
                draft.chain(legs.lastHop(leg), next);
            }
        }
        for (Edit.Way way : edit.ways()) {
            if (!insert(way)) {
                return false;
            }
        }
        return true;
    }

    private boolean insert(Edit.Way way) {
        Demand demand = draft.problem.demand;
        hops.clear();
        for (Edit.Hop hop : way.hops()) {
            int leg = find(hop.leg());
            if (leg == NONE
                    || !draft.itineraries.hasRoom(
                            leg + hop.place(), demand.feet(way.block()), demand.tons(way.block()))) {
                return false;
            }
            hops.add(leg + hop.place());
        }
        if (!hops.isEmpty()) {
            draft.insert(way.block(), hops);
        }
        return true;
    }

    /** {@link Problem#NONE} if it does not run. */
    private int find(long id) {
        int leg = legsById.getOrDefault(id, NONE);
        return leg != NONE && legs.isOpen(leg) ? leg : NONE;
    }
}
