package dev.traindesign.format;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import dev.traindesign.evaluation.Evaluation;
import dev.traindesign.evaluation.Violation;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;

@Schema(name = "Evaluation", description = "A plan's cost and every rule it breaks.")
public record EvaluationJson(
        @Schema(requiredMode = REQUIRED, description = "Whether the plan breaks no rule.")
        boolean feasible,

        @Schema(
                requiredMode = REQUIRED,
                description = "The cost. Parts that cannot be priced, such as a run over no link, cost nothing.")
        CostJson cost,

        @Schema(requiredMode = REQUIRED, description = "The number of violations.")
        int violationCount,

        @Schema(requiredMode = REQUIRED, description = "Every broken rule, up to 100,000.")
        List<ViolationJson> violations) {

    public static EvaluationJson of(Evaluation evaluation) {
        return new EvaluationJson(
                evaluation.feasible(),
                CostJson.of(evaluation.cost()),
                evaluation.violationCount(),
                evaluation.violations().stream()
                        .map(broken -> new ViolationJson(broken.code(), broken.pointer(), broken.message()))
                        .toList());
    }

    @Schema(name = "Violation", description = "One broken rule.")
    public record ViolationJson(
            @Schema(requiredMode = REQUIRED, description = "The kind of rule.")
            Violation.Code code,

            @Schema(
                    requiredMode = REQUIRED,
                    description = "Where in the plan it is broken, as a JSON pointer.",
                    example = "/trains/0/route/2")
            String pointer,

            @Schema(requiredMode = REQUIRED, description = "What is wrong, as a sentence.")
            String message) {}
}
