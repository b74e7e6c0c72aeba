package dev.traindesign.solver.annealing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.traindesign.generator.Generator;
import dev.traindesign.generator.Recipe;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Times the parts of a move, each undone again. It runs only when named, as docs/benchmarks.md shows. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
public class MoveBenchmark {
    @Param({"200", "2000"})
    public int stations;

    private Annealer annealer;
    private Recreation recreation;
    private Draft draft;
    private double cold;

    @Test
    void run() throws RunnerException {
        assertThat(new Runner(new OptionsBuilder()
                                .include(MoveBenchmark.class.getName())
                                .shouldFailOnError(true)
                                .build())
                        .run())
                .isNotEmpty();
    }

    @Setup
    public void settleAPlan() {
        Rig rig = new Rig(Generator.generate(new Recipe(stations, 2 * stations, 1)), 1);
        draft = rig.firstPlan();
        annealer = new Annealer(draft, rig.setting.scale(), 1);
        recreation = new Recreation(draft, rig.setting.scale(), annealer.rng);
        cold = rig.setting.scale().cold();
        for (int i = 0; i < 10 * stations; i++) {
            annealer.move(cold);
            draft.commit();
        }
    }

    @Benchmark
    public long removal() {
        recreation.bench.clear();
        recreation.bench.take(draft.problem.blocks.pick(annealer.rng));
        return undo();
    }

    @Benchmark
    public long removalAndInsertion() {
        recreation.insertAlone(draft.problem.blocks.pick(annealer.rng));
        return undo();
    }

    @Benchmark
    public long wholeMove() {
        annealer.move(cold);
        return undo();
    }

    private long undo() {
        long cost = draft.cost();
        draft.undoTo(0);
        return cost;
    }
}
