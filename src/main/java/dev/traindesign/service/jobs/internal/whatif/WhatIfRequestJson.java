package dev.traindesign.service.jobs.internal.whatif;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import dev.traindesign.format.ParametersJson;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

@Schema(
        name = "WhatIfRequest",
        description = "A change to a job's instance, and how long to search with and without it.")
record WhatIfRequestJson(
        @Schema(
                description =
                        "Shaped like an instance, with only what differs. Stations and blocks match by id, links and crew segments by their ends. An entry that matches none is added, and one with \"remove\": true is removed. null puts an optional field back to its default.",
                implementation = Object.class,
                type = "object",
                requiredMode = REQUIRED)
        JsonNode changes,

        @Schema(implementation = ParametersJson.class) @Nullable
        JsonNode parameters,

        @Schema(description = "A name for the what-if, of up to 200 characters.") @Nullable
        String name) {}
