package dev.traindesign.service.instances;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import dev.traindesign.format.imports.MappingJson;
import dev.traindesign.model.Instance;
import dev.traindesign.service.web.FaultJson;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.UUID;
import tools.jackson.databind.JsonNode;

@Schema(name = "Import", description = "An instance that was made from a railroad's own files, and stored.")
record ImportJson(
        @Schema(description = "The id of the stored instance.", requiredMode = REQUIRED)
        UUID id,

        @Schema(description = "The instance.", requiredMode = REQUIRED, implementation = Instance.class)
        JsonNode instance,

        @Schema(description = "Everything that was supplied because the files lack it.", requiredMode = REQUIRED)
        List<FaultJson> assumptions,

        @Schema(description = "The stations at which crews were assumed to change.", requiredMode = REQUIRED)
        List<String> assumedCrewChanges,

        @Schema(
                description = "What was converted or left out. A fault's sheet is its file's name.",
                requiredMode = REQUIRED)
        List<FaultJson> warnings,

        @Schema(
                description = "How each file was read, and the values that were given or assumed.",
                requiredMode = REQUIRED)
        MappingJson mapping) {}
