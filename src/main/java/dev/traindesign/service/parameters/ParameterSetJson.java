package dev.traindesign.service.parameters;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import dev.traindesign.format.ParametersJson;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;

@Schema(
        name = "ParameterSet",
        description = "Solver settings kept under a name. A job copies them when it is submitted.")
record ParameterSetJson(
        @Schema(description = "The name that a job gives as its parameterSet.", requiredMode = REQUIRED)
        String name,

        @Schema(description = "The settings as they were given, without defaults.", requiredMode = REQUIRED)
        ParametersJson parameters,

        @Schema(description = "When it was last put.", requiredMode = REQUIRED)
        Instant updatedAt) {}
