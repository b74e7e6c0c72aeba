package dev.traindesign.service.jobs.internal.worker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.traindesign.format.InputLimits;
import dev.traindesign.format.InstanceFiles;
import dev.traindesign.model.Instance;
import dev.traindesign.model.Plan;
import dev.traindesign.service.jobs.internal.node.ResourceAllocator;
import dev.traindesign.service.jobs.internal.store.BudgetUsed;
import dev.traindesign.solver.Monitor;
import dev.traindesign.solver.Parameters;
import dev.traindesign.solver.Progress;
import dev.traindesign.solver.SearchResult;
import dev.traindesign.solver.Start;
import dev.traindesign.solver.StopReason;
import dev.traindesign.solver.internal.run.SolveRun;
import dev.traindesign.solver.replanning.Replan;
import dev.traindesign.testing.Api;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.Test;

class SearchTaskTest {

    private static final Instance INSTANCE = InstanceFiles.read(Api.example("example1.json"), InputLimits.DEFAULT)
            .instance();

    private final ResourceAllocator allocator = new ResourceAllocator(4, 100);
    private final List<Parameters> calls = new ArrayList<>();
    private final List<Start> starts = new ArrayList<>();
    private final JobBound bound = new JobBound();
    private IntConsumer atSecond = second -> {};
    private int clock;

    /** Spends one second of its budget for each report, and lowers the cost by one. */
    private SearchResult solve(Instance instance, Parameters parameters, Start start, Monitor monitor) {
        calls.add(parameters);
        starts.add(start);
        int used = 0;
        while (used < parameters.timeLimitSeconds() && !monitor.stopRequested()) {
            used++;
            clock++;
            monitor.report(
                    new Progress(
                            clock / 30.0,
                            used,
                            Duration.ofSeconds(used),
                            BigDecimal.valueOf(100 - clock),
                            BigDecimal.ZERO),
                    () -> Plan.empty(instance));
            atSecond.accept(clock);
        }
        return new SearchResult(
                Plan.empty(instance),
                used < parameters.timeLimitSeconds() ? StopReason.STOP_REQUESTED : StopReason.TIME_LIMIT,
                used,
                Duration.ofSeconds(used));
    }

    private SearchTask search(BudgetUsed used) {
        return search(used, Parameters.builder());
    }

    private SearchTask search(BudgetUsed used, Parameters.Builder given) {
        Parameters parameters = given.timeLimitSeconds(30).seed(1).threads(4).build();
        return new SearchTask(
                new SolveRun(INSTANCE, parameters, Replan.FROM_NOTHING, bound),
                this::solve,
                new SearchInput(INSTANCE, parameters, true, Replan.FROM_NOTHING, Start.FROM_NOTHING, used),
                allocator.request(new ResourceAllocator.Demand(1, 4, 1)),
                () -> {});
    }

    @Test
    void followsItsShareOfTheCoresWithinOneBudget() throws InterruptedException {
        SearchTask search = search(BudgetUsed.NOTHING);
        List<ResourceAllocator.Share> others = new ArrayList<>();
        atSecond = second -> {
            if (second == 5) {
                others.add(allocator.request(new ResourceAllocator.Demand(1, 4, 1)));
            } else if (second == 10) {
                others.get(0).close();
            }
        };

        assertThat(search.call().ended().stopReason()).isEqualTo(StopReason.TIME_LIMIT);
        assertThat(calls).extracting(Parameters::threads).containsExactly(4, 2, 4);
        assertThat(calls).extracting(Parameters::timeLimitSeconds).containsExactly(30.0, 25.0, 18.0);
        assertThat(starts).extracting(Start::progress).containsExactly(0.0, 5 / 30.0, 12 / 30.0);
        assertThat(starts.get(1).plan()).isNotNull();
        assertThat(search.used()).isEqualTo(new BudgetUsed(1, 30, 30));
    }

    @Test
    void aLaterRunHasOnlyTheBudgetThatIsLeft() throws InterruptedException {
        SearchTask search = search(new BudgetUsed(0.6, 18, 500));
        search.call();
        assertThat(calls).extracting(Parameters::timeLimitSeconds).containsExactly(12.0);
        assertThat(search.used().iterations()).isEqualTo(512);
    }

    @Test
    void endsAtTheTargetCost() throws InterruptedException {
        SearchTask search = search(BudgetUsed.NOTHING, Parameters.builder().targetGapPercent(0));
        bound.raise(BigDecimal.valueOf(93));
        atSecond = second -> awaitUndeliverableCost();
        assertThat(search.call().ended().stopReason()).isEqualTo(StopReason.TARGET_GAP);
        assertThat(clock).isEqualTo(7);
    }

    /** No gap is known before it, and this search takes no time. */
    private static void awaitUndeliverableCost() {
        await().until(() -> Thread.getAllStackTraces().keySet().stream()
                .noneMatch(thread -> thread.getName().equals("undeliverable")));
    }
}
