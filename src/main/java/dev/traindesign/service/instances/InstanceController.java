package dev.traindesign.service.instances;

import dev.traindesign.evaluation.Evaluator;
import dev.traindesign.format.EvaluationJson;
import dev.traindesign.format.FileFormat;
import dev.traindesign.format.InputLimits;
import dev.traindesign.format.InstanceFiles;
import dev.traindesign.format.ParsedInstance;
import dev.traindesign.format.PlanFiles;
import dev.traindesign.model.Fault;
import dev.traindesign.model.Ids;
import dev.traindesign.model.Instance;
import dev.traindesign.model.InvalidInputException;
import dev.traindesign.model.Place;
import dev.traindesign.model.Plan;
import dev.traindesign.service.web.Body;
import dev.traindesign.service.web.Downloads;
import dev.traindesign.service.web.PageOf;
import dev.traindesign.service.web.Paging;
import dev.traindesign.service.web.RequestMemory;
import dev.traindesign.service.web.Upload;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/instances")
@Tag(name = "Instances", description = "Railroads and their blocks, stored once and never changed.")
class InstanceController {
    private static final String ID = "The instance's id.";

    /** A summary may hold a hundred warnings. */
    private static final long HEAP_PER_SUMMARY = 80_000;

    private final Instances instances;
    private final InputLimits limits;
    private final RequestMemory memory;

    InstanceController(Instances instances, InputLimits limits, RequestMemory memory) {
        this.instances = instances;
        this.limits = limits;
        this.memory = memory;
    }

    @PostMapping(produces = MediaType.APPLICATION_JSON_VALUE)
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(operationId = "createInstance", summary = "Check and store an instance")
    ResponseEntity<InstanceSummaryJson> create(
            @Parameter(
                            description =
                                    "A name, in place of the file's own. With neither, a multipart upload is named after its file.")
                    @RequestParam(required = false)
                    @Nullable
                    String name,
            @Body(
                            json = Instance.class,
                            file = true,
                            description =
                                    "An instance as JSON, CSV or a workbook. The format is recognised from the content.",
                            example = "@example1.json")
                    Upload upload) {
        String given = checked(name);
        ParsedInstance parsed = InstanceFiles.read(upload.bytes(), limits);
        Instance read = parsed.instance();
        String own = read.name() == null ? upload.fileName() : read.name();
        Instance named = read.withName(given.isEmpty() ? own : given);
        return Instances.created(instances.store(new ParsedInstance(named, parsed.warnings())));
    }

    static String checked(@Nullable String name) {
        String trimmed = name == null ? "" : Ids.trim(name);
        if (trimmed.length() > Ids.LONGEST) {
            throw new InvalidInputException(new Fault(
                    Place.ofParameter("name"),
                    name,
                    "The name is too long.",
                    "Give at most " + Ids.LONGEST + " characters."));
        }
        return trimmed;
    }

    @GetMapping
    @Operation(operationId = "listInstances", summary = "List the instances, newest first")
    PageOf<InstanceSummaryJson> list(Paging paging) {
        memory.reserve(paging.size() * HEAP_PER_SUMMARY);
        return instances.list(paging);
    }

    @GetMapping("/{id}")
    @Operation(operationId = "getInstance", summary = "Get an instance's sizes and warnings")
    InstanceSummaryJson get(@Parameter(description = ID) @PathVariable UUID id) {
        return instances.summary(id);
    }

    @GetMapping("/{id}/file")
    @Operation(operationId = "getInstanceFile", summary = "Download an instance as JSON, CSV or a workbook")
    @ApiResponse(
            responseCode = "200",
            description = "A file that uploads as an equal instance.",
            content = {
                @Content(mediaType = "application/json", schema = @Schema(implementation = Instance.class)),
                @Content(mediaType = "text/csv", schema = @Schema(type = "string", format = "binary")),
                @Content(
                        mediaType = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
                        schema = @Schema(type = "string", format = "binary"))
            })
    ResponseEntity<byte[]> file(
            @Parameter(description = ID) @PathVariable UUID id,
            @Parameter(
                            description = "The file's format.",
                            schema =
                                    @Schema(
                                            allowableValues = {"json", "csv", "xlsx"},
                                            defaultValue = "json"))
                    @RequestParam(defaultValue = "json")
                    String format) {
        FileFormat chosen = FileFormat.named(format, Place.ofParameter("format"));
        Instance instance = load(id);
        return Downloads.attachment(
                Objects.requireNonNullElse(instance.name(), "instance-" + id),
                chosen,
                InstanceFiles.write(instance, chosen));
    }

    @PostMapping("/{id}/evaluations")
    @Operation(
            operationId = "evaluatePlan",
            summary = "Price a plan and list every rule it breaks",
            description =
                    "Nothing is stored. A plan that breaks rules is still answered with 200. One that takes over 100 million steps to check gets 413.")
    EvaluationJson evaluate(
            @Parameter(description = ID) @PathVariable UUID id,
            @Body(
                            json = Plan.class,
                            solution = true,
                            description = "A plan, or a solution.",
                            example = "@example1-table2-plan.json")
                    Upload upload) {
        Instance instance = load(id);
        return EvaluationJson.of(
                new Evaluator(instance, Evaluator.INTERACTIVE_STEPS).evaluate(PlanFiles.read(upload.bytes(), limits)));
    }

    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(
            operationId = "deleteInstance",
            summary = "Delete an instance",
            description = "Refused with 409 while a job or an experiment uses it.")
    void delete(@Parameter(description = ID) @PathVariable UUID id) {
        instances.delete(id);
    }

    private Instance load(UUID id) {
        memory.reserve(instances.summary(id).heapBytes());
        return instances.load(id);
    }
}
