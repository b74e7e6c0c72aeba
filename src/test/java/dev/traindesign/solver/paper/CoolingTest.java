package dev.traindesign.solver.paper;

import static org.assertj.core.api.Assertions.assertThat;

import dev.traindesign.solver.Algorithm;
import dev.traindesign.solver.Parameters;
import org.junit.jupiter.api.Test;

class CoolingTest {
    private static final Parameters DEFAULTS = Parameters.ofIterations(Algorithm.PAPER, 1, 1);

    @Test
    void thePapersScheduleHas98TemperaturesOf1001Iterations() {
        Cooling cooling = new Cooling(DEFAULTS, 0);
        assertThat(cooling.temperature()).isEqualTo(30_000);
        int iterations = 0;
        for (; !cooling.isFrozen(); iterations++) {
            cooling.countIteration(false);
        }
        assertThat(iterations).isEqualTo(98 * 1001);
        assertThat(cooling.fraction()).isEqualTo(1);
    }

    @Test
    void aNewBestPlanStartsTheCycleAgain() {
        Cooling cooling = new Cooling(DEFAULTS, 0);
        for (int iteration = 1; iteration <= 1900; iteration++) {
            cooling.countIteration(iteration == 900);
        }
        assertThat(cooling.temperature()).isEqualTo(30_000);
        cooling.countIteration(false);
        assertThat(cooling.temperature()).isEqualTo(27_000);
    }

    @Test
    void anInterruptedRunCoolsOnFromWhereItWas() {
        assertThat(new Cooling(DEFAULTS, 0.5).temperature()).isBetween(171.0, 172.0);
    }
}
