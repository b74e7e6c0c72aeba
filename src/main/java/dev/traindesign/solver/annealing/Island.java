package dev.traindesign.solver.annealing;

import dev.traindesign.solver.Rng;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One thread's search. It anneals several plans from the same origin, then improves them by trials, taking regions from
 * each other and from the other threads' plans. Each comes out right in some places, and so the best collects them all.
 */
final class Island {
    /** Of what is left when a round begins. The rest goes to trials. */
    private static final double ANNEALING_SHARE = 0.35;

    /** The least share of trials that are kicks. With few donors it is more. */
    private static final double KICK_SHARE = 0.3;

    /** Bounds the memory that a thread's plans take. */
    private static final int MOST_ITINERARIES = 40_000;

    /** A round is spent when its best plan has stood for as long as this many coolings take. */
    private static final double PATIENCE = 10;

    /** From here on, too little is left for a new round. */
    private static final double LATE = 0.7;

    private static final Comparator<Snapshot> BY_COST = Comparator.comparingLong(Snapshot::cost);

    private final int number;
    private final Setting setting;
    private final Pace pace;
    private final Exchange exchange;
    private final Annealer annealer;
    private final Draft draft;
    private final Rng rng;
    private final Cooling cooling;
    private final Trials trials;

    /** Cheapest first. */
    private final List<Snapshot> plans = new ArrayList<>();

    private volatile Snapshot best;

    Island(int number, Setting setting, Pace pace, Exchange exchange, Snapshot origin) {
        this.number = number;
        this.setting = setting;
        this.pace = pace;
        this.exchange = exchange;
        best = origin;
        draft = setting.newDraft();
        annealer = new Annealer(draft, setting.scale(), setting.seed(number));
        rng = annealer.rng;
        cooling = setting.newCooling();
        trials = new Trials(annealer, setting.newDraft(), setting.scale(), pace, cooling.cold());
    }

    Snapshot best() {
        return best;
    }

    /**
     * Searches until the budget ends.
     *
     * @param cooled plans that need no more annealing
     * @param given whether the origin comes from a start plan, and so may have regions worth taking
     * @param progress how far the origin itself has been cooled
     */
    void search(List<Snapshot> cooled, boolean given, double progress) {
        Snapshot origin = best;
        cooled.forEach(this::add);
        double from = progress;
        Snapshot earlierBest = null;
        while (!pace.isOver()) {
            anneal(origin, from);
            if (given && earlierBest == null) {
                add(origin);
            }
            improve(earlierBest);
            earlierBest = best;
            plans.clear();
            from = 0;
        }
    }

    /** Anneals plans for as long as that leaves enough of the budget to improve them. */
    private void anneal(Snapshot origin, double progress) {
        double until = pace.spent() + ANNEALING_SHARE * (1 - pace.spent());
        // What one more plan would take, judged by the moves made so far.
        double last = pace.spent() * setting.movesToAnneal() / Math.max(1, pace.moves());
        while (plans.isEmpty() || (hasRoom() && pace.spent() + last <= (isAlone() ? 1 - last / 2 : until))) {
            Stint stint = new Stint(pace, setting.movesToAnneal(), plans.isEmpty() ? progress : 0);
            origin.restore(draft);
            cool(stint);
            add(new Snapshot(draft));
            exchange.show(number, plans);
            last = stint.taken();
        }
    }

    private boolean hasRoom() {
        return !pace.isOver() && (plans.size() < 4 || plans.size() * draft.problem.blocks.size() < MOST_ITINERARIES);
    }

    private boolean isAlone() {
        return plans.size() == 1 && !exchange.hasOthers();
    }

    private void cool(Stint stint) {
        // A snapshot takes time in proportion to the instance, so large ones take them more seldom.
        long snapshotDue = 0;
        for (double progress = stint.progress(); progress < 1 && !pace.isOver(); progress = stint.progress()) {
            cooling.step(annealer, pace, progress);
            if (pace.moves() >= snapshotDue && draft.cost() < best.cost()) {
                best = new Snapshot(draft);
                snapshotDue = pace.moves() + draft.problem.blocks.size() / 16;
            }
        }
    }

    /**
     * Ends when the plans have stopped improving. The best of earlier rounds joins late, or its regions would crowd out
     * the new ones before those had been worked on.
     */
    private void improve(@Nullable Snapshot earlierBest) {
        double begun = pace.spent();
        Snapshot waiting = earlierBest;
        long lastGain = pace.moves();
        while (!pace.isOver()) {
            double progress = (pace.spent() - begun) / (1 - begun);
            boolean stale = pace.moves() - lastGain > PATIENCE * setting.movesToAnneal();
            if (waiting != null && (stale || progress > LATE)) {
                if (!plans.contains(waiting)) {
                    add(waiting);
                }
                waiting = null;
                lastGain = pace.moves();
            } else if (stale && progress < LATE) {
                return;
            }
            long leader = plans.get(0).cost();
            improveOne(progress);
            if (plans.get(0).cost() < leader) {
                lastGain = pace.moves();
            }
        }
    }

    /** As the budget runs out, only the cheaper plans are worked on; any may give a region. */
    private void improveOne(double progress) {
        List<Snapshot> donors = exchange.shownTo(number);
        if (progress > LATE) {
            donors.stream()
                    .min(BY_COST)
                    .filter(plan -> plan.cost() < plans.get(0).cost())
                    .ifPresent(this::replaceDearest);
        }
        int contenders = (int) Math.ceil(plans.size() * (1 - progress));
        int index = rng.below(Math.max(1, contenders));
        Snapshot plan = plans.remove(index);
        donors.addAll(plans);
        donors.remove(plan);
        plan.restore(draft);
        int count = 2 + draft.problem.blocks.size() / 100;
        if (donors.isEmpty() || rng.chance(KICK_SHARE + 1.0 / (1 + donors.size()))) {
            trials.kick(count);
        } else {
            trials.graftFrom(donors.get(rng.below(donors.size())), count);
        }
        if (draft.cost() < plan.cost()) {
            add(new Snapshot(draft));
            exchange.show(number, plans);
        } else {
            plans.add(index, plan);
        }
    }

    private void replaceDearest(Snapshot plan) {
        plans.remove(plans.size() - 1);
        add(plan);
    }

    private void add(Snapshot plan) {
        plans.add(plan);
        plans.sort(BY_COST);
        if (plan.cost() < best.cost()) {
            best = plan;
        }
    }
}
