package dev.traindesign.service.parameters;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import dev.traindesign.format.InputLimits;
import dev.traindesign.format.ParameterReader;
import dev.traindesign.format.ParametersJson;
import dev.traindesign.format.StrictJson;
import dev.traindesign.service.web.Body;
import dev.traindesign.service.web.PageOf;
import dev.traindesign.service.web.Paging;
import dev.traindesign.service.web.ProblemException;
import dev.traindesign.service.web.Upload;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.net.URI;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;

@RestController
@RequestMapping("/parameter-sets")
@Tag(name = "Parameter sets", description = "Solver settings kept under a name.")
class ParameterSetController {
    private static final String KIND = "parameter set";
    private static final String NAME = "The set's name: up to 64 letters, digits, dots, dashes and underscores.";

    /** A set outlives the nodes of today, so their cores are checked when a job uses it. */
    private static final int MOST_THREADS = 1024;

    private final ParameterSets sets;
    private final InputLimits limits;

    ParameterSetController(ParameterSets sets, InputLimits limits) {
        this.sets = sets;
        this.limits = limits;
    }

    @GetMapping
    @Operation(operationId = "listParameterSets", summary = "List the parameter sets by name")
    PageOf<ParameterSetJson> list(Paging paging) {
        return sets.list(paging);
    }

    @GetMapping("/{name}")
    @Operation(operationId = "getParameterSet", summary = "Get a parameter set")
    ParameterSetJson get(@Parameter(description = NAME) @PathVariable String name) {
        return sets.find(name).orElseThrow(() -> ProblemException.notFound(KIND, name));
    }

    @PutMapping(path = "/{name}", produces = MediaType.APPLICATION_JSON_VALUE)
    @Operation(
            operationId = "putParameterSet",
            summary = "Store or replace a parameter set",
            description = "Jobs already submitted keep the parameters they had.")
    @ApiResponse(responseCode = "200", description = "The set was replaced.")
    @ApiResponse(responseCode = "201", description = "The set is new.")
    ResponseEntity<ParameterSetJson> put(
            @Parameter(description = NAME, example = "quick") @PathVariable String name,
            @Body(
                            json = ParametersJson.class,
                            description = "The parameters. A parameter set as GET gives it is accepted too.",
                            example = "{\"timeLimitSeconds\": 5}")
                    Upload upload) {
        ParameterSets.Put put = sets.put(name, read(StrictJson.parse(upload.bytes(), limits)));
        return put.isNew()
                ? ResponseEntity.created(URI.create("/parameter-sets/" + name)).body(put.set())
                : ResponseEntity.ok(put.set());
    }

    private static ParametersJson read(JsonNode body) {
        ParameterReader reader = new ParameterReader(1, MOST_THREADS);
        return body.has("parameters")
                ? reader.json(StrictJson.bind(body, "", AsGiven.class).parameters(), "/parameters")
                        .checked()
                : reader.json(body, "").checked();
    }

    @JsonIgnoreProperties({"name", "updatedAt"})
    private record AsGiven(JsonNode parameters) {}

    @DeleteMapping("/{name}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(operationId = "deleteParameterSet", summary = "Delete a parameter set")
    void delete(@Parameter(description = NAME) @PathVariable String name) {
        if (!sets.delete(name)) {
            throw ProblemException.notFound(KIND, name);
        }
    }
}
