package dev.traindesign.solver.annealing.internal.state;

import static dev.traindesign.solver.annealing.internal.problem.Problem.NONE;

import dev.traindesign.network.internal.IntList;
import dev.traindesign.network.internal.IntSet;

/** What differs in a draft from an earlier point of its journal. Much of a move only puts back what it took apart. */
public final class NetChange {
    /** Those with another itinerary. */
    public final IntList blocks = new IntList();

    /** Those opened or closed. */
    public final IntList legs = new IntList();

    /** The last hops of the legs that now run on differently. */
    public final IntList joints = new IntList();

    private final Draft draft;
    private final IntList journal;
    private final IntList entryEnds = new IntList();
    private final IntSet seenBlocks = new IntSet();
    private final IntSet seenLegs = new IntSet();
    private final IntSet seenJoints = new IntSet();

    public NetChange(Draft draft) {
        this.draft = draft;
        journal = draft.journal;
    }

    /** False if nothing differs. */
    public boolean findSince(int mark) {
        for (int end = journal.size(); end > mark; end -= 3 + (kindAt(end).hasHops() ? journal.get(end - 3) : 0)) {
            entryEnds.add(end);
        }
        blocks.clear();
        legs.clear();
        joints.clear();
        seenBlocks.clear();
        seenLegs.clear();
        seenJoints.clear();
        while (!entryEnds.isEmpty()) {
            read(entryEnds.removeLast());
        }
        return !blocks.isEmpty() || !legs.isEmpty() || !joints.isEmpty();
    }

    private Draft.Change kindAt(int end) {
        return Draft.CHANGES[journal.get(end - 1)];
    }

    /** The first entry about anything tells how it was before. */
    private void read(int end) {
        Draft.Change kind = kindAt(end);
        int subject = journal.get(end - 2);
        int operand = journal.get(end - 3);
        switch (kind) {
            case OPEN, CLOSE -> {
                if (seenLegs.add(subject) && draft.legs.isOpen(subject) == (kind == Draft.Change.OPEN)) {
                    legs.add(subject);
                }
            }
            case CHAIN, UNCHAIN -> {
                if (seenJoints.add(subject)
                        && draft.trains.next(subject) != (kind == Draft.Change.CHAIN ? NONE : operand)) {
                    joints.add(subject);
                }
            }
            case INSERT, REMOVE -> {
                if (seenBlocks.add(subject) && !rides(subject, end - 3, kind == Draft.Change.INSERT ? 0 : operand)) {
                    blocks.add(subject);
                }
            }
        }
    }

    /** Whether the block rides the hops that end at this index of the journal. */
    private boolean rides(int block, int end, int count) {
        boolean same = draft.itineraries.hops.size(block) == count;
        for (int i = 0; same && i < count; i++) {
            same = draft.itineraries.hops.get(block, i) == journal.get(end - count + i);
        }
        return same;
    }
}
