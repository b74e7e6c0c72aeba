package dev.traindesign.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.traindesign.evaluation.internal.limits.Limit;
import dev.traindesign.evaluation.internal.limits.Rulebook;
import dev.traindesign.model.Instance;
import dev.traindesign.model.Itinerary;
import dev.traindesign.model.Limits;
import dev.traindesign.model.MissedReason;
import dev.traindesign.model.Plan;
import dev.traindesign.model.Ride;
import dev.traindesign.model.Solution;
import dev.traindesign.model.Solution.BlockDetail;
import dev.traindesign.model.Solution.LimitReached;
import dev.traindesign.model.Train;
import dev.traindesign.solver.Rng;
import dev.traindesign.testing.Edits;
import dev.traindesign.testing.PaperPlan;
import dev.traindesign.testing.PlannedInstance;
import dev.traindesign.testing.RandomInstances;
import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The repair, the reasons for misses and the limits reached each agree with the check, on plans that no longer fit. */
class LimitsAgreeTest {
    private static final List<PlannedInstance> TIGHTENED = IntStream.range(0, 8 * PlannedInstance.SAMPLES.size())
            .mapToObj(seed -> tightened(PlannedInstance.SAMPLES.get(seed / 8), seed))
            .toList();

    @Test
    void theCheckAcceptsWhatTheRoomAdmitsAndReportsWhatItRefuses() {
        Set<Violation.Code> reported = EnumSet.noneOf(Violation.Code.class);
        for (PlannedInstance sample : TIGHTENED) {
            Instance instance = sample.instance();
            Evaluator evaluator = new Evaluator(instance);
            PlanRepair room = new PlanRepair(instance);
            Plan pinned = Plan.empty(instance);
            for (Train train : sample.plan().trains()) {
                Evaluation withTrain = evaluator.evaluate(Edits.plus(pinned, train));

                assertThat(room.pin(train).isEmpty()).as("%s", train).isEqualTo(withTrain.feasible());
                pinned = withTrain.feasible() ? Edits.plus(pinned, train) : pinned;
                withTrain.violations().forEach(violation -> reported.add(violation.code()));
            }

            List<String> running = pinned.trains().stream().map(Train::id).toList();
            List<Itinerary> offered = sample.plan().itineraries().stream()
                    .filter(block -> block.rides().stream().allMatch(ride -> running.contains(ride.train())))
                    .toList();
            Plan loaded = room.repair(new Plan(pinned.trains(), offered)).plan();
            assertThat(evaluator.evaluate(loaded).violations()).isEmpty();
            for (Itinerary block : offered) {
                Evaluation withBlock = evaluator.evaluate(
                        Edits.rides(loaded, block.block(), block.rides().toArray(Ride[]::new)));

                assertThat(loaded.itineraries().contains(block)).as("%s", block).isEqualTo(withBlock.feasible());
                withBlock.violations().forEach(violation -> reported.add(violation.code()));
            }
        }
        assertThat(new Rulebook(PaperPlan.EXAMPLE).ofKind(Limit.class))
                .as("the samples break every limit")
                .allMatch(limit -> reported.contains(limit.code()));
    }

    @Test
    void aBlockThatIsSaidToHaveNoRoomFitsNoFurtherTrain() {
        int tried = 0;
        for (PlannedInstance sample : TIGHTENED) {
            Evaluator evaluator = new Evaluator(sample.instance());
            Solution solution = repaired(sample);
            for (BlockDetail block : solution.blocks()) {
                MissedReason reason = block.missedReason();
                if (reason == null
                        || !(reason.undeliverable() || reason.message().contains("no room for a further train"))) {
                    continue;
                }
                for (Train train : sample.plan().trains()) {
                    Ride ride = new Ride(
                            "further",
                            train.route().indexOf(block.origin()),
                            train.route().lastIndexOf(block.destination()));
                    if (ride.pickupIndex() >= 0 && ride.pickupIndex() < ride.setOutIndex()) {
                        Plan further =
                                Edits.rides(Edits.plus(solution.plan(), train.withId("further")), block.id(), ride);

                        assertThat(evaluator.evaluate(further).feasible())
                                .as(reason.message())
                                .isFalse();
                        tried += reason.undeliverable() ? 0 : 1;
                    }
                }
            }
        }
        assertThat(tried).isGreaterThan(50);
    }

    @Test
    void aStationOrLinkIsAtItsLimitJustWhenAFurtherTrainWouldPassIt() {
        int full = 0;
        for (PlannedInstance sample : TIGHTENED) {
            Solution solution = repaired(sample);
            for (Solution.LinkUse link : solution.links()) {
                List<String> ends = link.forwardTrains() >= link.reverseTrains()
                        ? List.of(link.from(), link.to())
                        : List.of(link.to(), link.from());
                List<Violation> violations = new Evaluator(sample.instance())
                        .evaluate(Edits.plus(solution.plan(), new Train("further", ends, List.of())))
                        .violations();
                boolean linkFull = violations.stream()
                        .anyMatch(violation -> violation.code() == Violation.Code.TOO_MANY_TRAINS_ON_LINK);
                boolean yardFull = violations.stream()
                        .anyMatch(violation -> violation.code() == Violation.Code.TOO_MANY_TRAINS_WORKED
                                && violation.message().contains(" at " + link.from() + ";"));
                boolean yardClosed = solution.yards().stream()
                        .anyMatch(yard ->
                                yard.station().equals(link.from()) && Objects.equals(yard.maxTrainsWorked(), 0));

                assertThat(link.atLimit()).isEqualTo(linkFull);
                assertThat(reached(solution, "maxTrains"))
                        .filteredOn(List.of(link.from(), link.to())::equals)
                        .hasSize(linkFull && link.maxTrains() > 0 ? 1 : 0);
                assertThat(reached(solution, "maxTrainsWorked"))
                        .filteredOn(List.of(link.from())::equals)
                        .hasSize(yardFull && !yardClosed ? 1 : 0);
                full += linkFull && yardFull && !yardClosed ? 1 : 0;
            }
        }
        assertThat(full).isPositive();
    }

    private static List<List<String>> reached(Solution solution, String rule) {
        return solution.limitsReached().stream()
                .filter(limit -> limit.rule().equals(rule))
                .map(LimitReached::at)
                .toList();
    }

    private static Solution repaired(PlannedInstance sample) {
        Plan plan = new PlanRepair(sample.instance()).repair(sample.plan()).plan();
        return new Solutions(sample.instance()).of(plan, BigDecimal.ZERO, BigDecimal.ZERO);
    }

    /** Own rules, and lower limits on trains and on one link. The plan keeps its shape, so only limits are broken. */
    private static PlannedInstance tightened(PlannedInstance sample, int seed) {
        Rng rng = new Rng(seed);
        Instance instance = RandomInstances.withOwnRules(sample.instance(), seed);
        Limits limits = instance.limits();
        instance = instance.withLimits(new Limits(
                        1 + rng.below(6),
                        rng.below(3),
                        rng.below(5),
                        limits.linkTrainsCounted(),
                        limits.blocksCounted())
                .withOwnRules(limits.milesPerTrain(), limits.reversalsPerTrain()));
        List<String> route = sample.plan().trains().get(0).route();
        return sample.with(Edits.link(
                instance,
                route.get(0),
                route.get(1),
                rng.chance(0.5) ? Edits.maxTrains(rng.below(3)) : Edits.maxFeet(BigDecimal.valueOf(1500))));
    }
}
