package dev.traindesign.evaluation;

import static dev.traindesign.testing.PaperPlan.EXAMPLE;
import static dev.traindesign.testing.PaperPlan.PLAN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.traindesign.model.Block;
import dev.traindesign.model.Instance;
import dev.traindesign.model.Limits;
import dev.traindesign.model.MissedReason;
import dev.traindesign.model.Plan;
import dev.traindesign.model.Ride;
import dev.traindesign.model.Solution;
import dev.traindesign.model.Solution.CrewImbalance;
import dev.traindesign.model.Solution.LinkUse;
import dev.traindesign.model.Solution.RideDetail;
import dev.traindesign.model.Solution.Stop;
import dev.traindesign.model.Solution.TrainDetail;
import dev.traindesign.model.Solution.TrainImbalance;
import dev.traindesign.testing.Edits;
import dev.traindesign.testing.PaperPlan;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;

class SolutionsTest {
    private final Solution solution = PaperPlan.solution(EXAMPLE, PLAN);

    @Test
    void tellsWhatEachTrainAndBlockDoes() {
        assertThat(solution.plan()).isEqualTo(PLAN);
        assertThat(solution.trains()).extracting(TrainDetail::miles).containsExactly(whole(550), whole(723));
        assertThat(solution.trains().get(0).stops().get(2))
                .isEqualTo(new Stop(
                        "B",
                        whole(286),
                        true,
                        List.of(),
                        List.of("b7"),
                        List.of("b1", "b7"),
                        47,
                        whole(3020),
                        whole(3990)));
        assertThat(solution.blocks().get(2).rides())
                .containsExactly(
                        new RideDetail(new Ride("t1", 3, 4), "A", "B", whole(132)),
                        new RideDetail(new Ride("t2", 3, 5), "B", "D", whole(286)));
    }

    @Test
    void tellsTheImbalancesAndTheUseOfEachLink() {
        assertThat(solution.crewImbalances())
                .containsExactly(
                        new CrewImbalance("B", "A", 1, 1),
                        new CrewImbalance("B", "D", 1, 2),
                        new CrewImbalance("D", "E", 0, 1));
        assertThat(solution.trainImbalances())
                .containsExactly(
                        new TrainImbalance("B", 0, 1), new TrainImbalance("D", 1, 1), new TrainImbalance("E", 1, 0));
        assertThat(solution.links()).hasSize(6).startsWith(new LinkUse("B", "C", 1, 2, 6, false, 13, 9));
        assertThat(PaperPlan.solution(Edits.link(EXAMPLE, "B", "C", Edits.maxTrains(3)), PLAN)
                        .links()
                        .get(0)
                        .atLimit())
                .isTrue();
    }

    @Test
    void tellsABlockThatNoPlanCarriesFromOneThatThisPlanDoesNot() {
        BigDecimal huge = whole(99_999);
        Instance instance = Edits.blocks(
                EXAMPLE,
                List.of(
                        EXAMPLE.blocks().get(0),
                        new Block("huge", "A", "B", 1, huge, huge),
                        new Block("home", "A", "A", 1, huge, huge)));

        assertThat(PaperPlan.solution(instance, Plan.empty(instance)).blocks())
                .extracting(block -> block.missedReason() == null
                        ? null
                        : block.missedReason().code())
                .containsExactly(MissedReason.Code.NOT_IN_THIS_PLAN, MissedReason.Code.TOO_LONG, null);
    }

    @Test
    void roundsTheGapUp() {
        assertThat(Solution.gapPercent(whole(4), whole(3))).isEqualByComparingTo("33.3334");
        assertThat(Solution.gapPercent(whole(0), whole(0))).isZero();
        assertThat(Solution.gapPercent(whole(1), whole(0))).isNull();
    }

    @Test
    void makesNoSolutionOfAnInfeasiblePlan() {
        assertThatIllegalStateException()
                .isThrownBy(() -> PaperPlan.solution(Edits.limits(EXAMPLE, new Limits(8, 0, 4)), PLAN))
                .withMessageContaining("Block b3");
    }

    private static BigDecimal whole(int value) {
        return BigDecimal.valueOf(value);
    }
}
