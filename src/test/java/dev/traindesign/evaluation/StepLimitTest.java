package dev.traindesign.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.traindesign.format.InputLimits;
import dev.traindesign.format.JsonOutput;
import dev.traindesign.format.StrictJson;
import dev.traindesign.model.InputTooLargeException;
import dev.traindesign.model.Instance;
import dev.traindesign.model.Plan;
import dev.traindesign.model.Repair;
import dev.traindesign.testing.PlannedInstance;
import org.junit.jupiter.api.Test;

class StepLimitTest {
    @Test
    void aLimitEitherRefusesAPlanOrChangesNothing() {
        for (PlannedInstance sample : PlannedInstance.SAMPLES) {
            Instance instance = sample.instance();
            Plan plan = sample.plan();
            assertThat(new Evaluator(instance, Evaluator.INTERACTIVE_STEPS).evaluate(plan))
                    .isEqualTo(new Evaluator(instance).evaluate(plan));
            assertThatThrownBy(() -> new Evaluator(instance, 0).evaluate(plan))
                    .isInstanceOf(InputTooLargeException.class);
            assertThatThrownBy(() -> new PlanRepair(instance, 0).repair(plan))
                    .isInstanceOf(InputTooLargeException.class);
        }
    }

    @Test
    void aRepairThatListsALongRouteCanBeReadBack() {
        Repair repair = new Repair(Repair.Code.TRAIN_REROUTED, "t1", "Train t1 now runs " + "A, B, ".repeat(5000));
        assertThat(StrictJson.read(JsonOutput.write(repair), InputLimits.DEFAULT, Repair.class))
                .isEqualTo(repair);
    }
}
