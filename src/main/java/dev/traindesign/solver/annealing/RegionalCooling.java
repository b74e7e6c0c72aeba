package dev.traindesign.solver.annealing;

import dev.traindesign.solver.Rng;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/**
 * Cools one large plan on all threads at once. Each round deals its trains into regions, anneals each region's share
 * on a thread of its own, and joins the shares again. The borders move from round to round.
 */
final class RegionalCooling {
    private static final int MOVES_PER_BLOCK_AND_ROUND = 6;

    /** In ordinary annealings. A large plan gains more from slow cooling than from the few trials that it has time for. */
    private static final int LENGTH = 8;

    private final Setting setting;
    private final List<Pace> paces;
    private final Workers workers;
    private final Rng rng;
    private final List<Cooling> coolings = new ArrayList<>();

    RegionalCooling(Setting setting, List<Pace> paces, Workers workers) {
        this.setting = setting;
        this.paces = paces;
        this.workers = workers;
        rng = new Rng(setting.seed(-2));
        paces.forEach(pace -> coolings.add(setting.newCooling()));
    }

    /** @param onRound is given the plan after each round */
    Snapshot cool(Snapshot origin, double from, Consumer<Snapshot> onRound) {
        List<Stint> stints = paces.stream()
                .map(pace -> new Stint(pace, LENGTH * setting.movesToAnneal() / paces.size(), from))
                .toList();
        Draft draft = setting.newDraft();
        origin.restore(draft);
        Snapshot plan = origin;
        while (stints.stream().allMatch(stint -> stint.progress() < 1)
                && paces.stream().noneMatch(Pace::isOver)) {
            Regions regions = new Regions(draft, paces.size(), rng);
            long seed = rng.nextLong();
            AtomicBoolean roundOver = new AtomicBoolean();
            List<Share> shares = workers.run(paces.size(), number -> {
                Share share = new Share(draft, regions, number);
                anneal(
                        new Annealer(share.draft, setting.scale(), Rng.mix(seed + number)),
                        number,
                        stints.get(number),
                        roundOver);
                return share;
            });
            Share.join(shares, draft);
            plan = new Snapshot(draft);
            onRound.accept(plan);
        }
        return plan;
    }

    /** Unless the result must be repeatable, no thread waits for another: the first to finish ends the round. */
    private void anneal(Annealer annealer, int number, Stint stint, AtomicBoolean roundOver) {
        if (annealer.draft.problem.blocks.isEmpty()) {
            return;
        }
        Pace pace = paces.get(number);
        long end = pace.moves()
                + (long) MOVES_PER_BLOCK_AND_ROUND * setting.problem().blocks.size() / paces.size();
        double until = Math.min(1, stint.progress() + 0.1);
        while (pace.moves() < end && stint.progress() < until && !pace.isOver() && !roundOver.get()) {
            coolings.get(number).step(annealer, pace, stint.progress());
        }
        roundOver.set(!pace.isRepeatable());
    }
}
