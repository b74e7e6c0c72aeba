package dev.traindesign.solver.annealing.internal.anneal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.traindesign.generator.Generator;
import dev.traindesign.generator.Recipe;
import dev.traindesign.solver.annealing.internal.EngineFixture;
import dev.traindesign.solver.annealing.internal.problem.Sampling;
import dev.traindesign.solver.annealing.internal.recreate.Recreation;
import dev.traindesign.solver.annealing.internal.state.Draft;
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
        EngineFixture fixture = new EngineFixture(Generator.generate(new Recipe(stations, 2 * stations, 1)), 1);
        draft = fixture.firstPlan();
        annealer = new Annealer(draft, fixture.context.scale(), 1);
        recreation = new Recreation(draft, fixture.context.scale(), annealer.rng);
        cold = fixture.context.scale().cold();
        for (int i = 0; i < 10 * stations; i++) {
            annealer.iterate(cold);
            draft.commit();
        }
    }

    @Benchmark
    public long removal() {
        recreation.move.clear();
        recreation.move.take(Sampling.pick(draft.problem.blocks, annealer.rng));
        return undo();
    }

    @Benchmark
    public long removalAndInsertion() {
        recreation.insertAlone(Sampling.pick(draft.problem.blocks, annealer.rng), 0);
        return undo();
    }

    @Benchmark
    public long wholeMove() {
        annealer.iterate(cold);
        return undo();
    }

    private long undo() {
        long cost = draft.cost();
        draft.undoTo(0);
        return cost;
    }
}
