package dev.traindesign.service.experiments;

import dev.traindesign.format.FileFormat;
import dev.traindesign.format.InputLimits;
import dev.traindesign.format.StrictJson;
import dev.traindesign.model.Fault;
import dev.traindesign.model.InvalidInputException;
import dev.traindesign.model.Place;
import dev.traindesign.service.instances.Instances;
import dev.traindesign.service.parameters.ParameterSets;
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
import java.net.URI;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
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
@RequestMapping("/experiments")
@Tag(name = "Experiments", description = "Instances × a grid of parameters × seeds, run as jobs and summed up by cell.")
class ExperimentController {
    private static final String ID = "The experiment's id.";

    /** Enough for a job's entity, its JSON and its place in the queue. */
    private static final long HEAP_PER_JOB = 6000;

    private final Experiments experiments;
    private final Subjects subjects;
    private final Instances instances;
    private final ParameterSets parameterSets;
    private final InputLimits limits;
    private final RequestMemory memory;

    ExperimentController(
            Experiments experiments,
            Subjects subjects,
            Instances instances,
            ParameterSets parameterSets,
            InputLimits limits,
            RequestMemory memory) {
        this.experiments = experiments;
        this.subjects = subjects;
        this.instances = instances;
        this.parameterSets = parameterSets;
        this.limits = limits;
        this.memory = memory;
    }

    @PostMapping(produces = MediaType.APPLICATION_JSON_VALUE)
    @ResponseStatus(HttpStatus.ACCEPTED)
    @Operation(
            operationId = "createExperiment",
            summary = "Start an experiment",
            description =
                    "All its jobs are queued, or none. They wait behind single jobs, and take none of their room in the queue.")
    ResponseEntity<ExperimentJson> create(
            @Body(
                            json = ExperimentRequestJson.class,
                            description = "What to solve, and how.",
                            example =
                                    "{\"suite\": \"table8\", \"parameters\": {\"timeLimitSeconds\": 1}, \"grid\": {\"algorithm\": [\"paper\", \"annealing\"]}}")
                    Upload upload) {
        Design design = new DesignReader(StrictJson.parse(upload.bytes(), limits))
                .read(instances, parameterSets, experiments.maxThreads());
        List<Subject> solved = subjects.of(design);
        memory.reserve(HEAP_PER_JOB
                * solved.size()
                * design.points().size()
                * design.seeds().size());
        ExperimentJson experiment = experiments.submit(design, solved);
        return ResponseEntity.accepted()
                .location(URI.create("/experiments/" + experiment.id()))
                .body(experiment);
    }

    @GetMapping
    @Operation(operationId = "listExperiments", summary = "List the experiments, newest first")
    PageOf<ExperimentJson> list(Paging paging) {
        return experiments.list(paging);
    }

    @GetMapping("/{id}")
    @Operation(operationId = "getExperiment", summary = "Get an experiment and its summary so far, as JSON or CSV")
    @ApiResponse(
            responseCode = "200",
            description = "The experiment, or a row for each of its cells.",
            content = {
                @Content(mediaType = "application/json", schema = @Schema(implementation = ExperimentJson.class)),
                @Content(mediaType = "text/csv", schema = @Schema(type = "string", format = "binary"))
            })
    ResponseEntity<?> get(
            @Parameter(description = ID) @PathVariable UUID id,
            @Parameter(
                            description = "The answer's format.",
                            schema =
                                    @Schema(
                                            allowableValues = {"json", "csv"},
                                            defaultValue = "json"))
                    @RequestParam(defaultValue = "json")
                    String format) {
        if (format.equalsIgnoreCase("json")) {
            return ResponseEntity.ok().contentType(MediaType.APPLICATION_JSON).body(read(id));
        }
        if (!format.equalsIgnoreCase("csv")) {
            throw new InvalidInputException(
                    new Fault(Place.ofParameter("format"), format, "There is no such format.", "Use json or csv."));
        }
        ExperimentJson experiment = read(id);
        return Downloads.attachment(
                Objects.requireNonNullElse(experiment.name(), "experiment-" + id),
                FileFormat.CSV,
                ExperimentCsv.write(Objects.requireNonNull(experiment.cells())));
    }

    @PostMapping(path = "/{id}/stop", produces = MediaType.APPLICATION_JSON_VALUE)
    @Operation(
            operationId = "stopExperiment",
            summary = "Stop an experiment",
            description =
                    "Its queued jobs are cancelled, and its running ones end shortly. What has been measured stays.")
    ExperimentJson stop(@Parameter(description = ID) @PathVariable UUID id) {
        reserveFor(id);
        experiments.stop(id);
        return experiments.get(id);
    }

    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(
            operationId = "deleteExperiment",
            summary = "Stop and delete an experiment and its jobs",
            description = "Its instances stay.")
    void delete(@Parameter(description = ID) @PathVariable UUID id) {
        reserveFor(id);
        experiments.delete(id);
    }

    private ExperimentJson read(UUID id) {
        reserveFor(id);
        return experiments.get(id);
    }

    private void reserveFor(UUID id) {
        memory.reserve(HEAP_PER_JOB * experiments.jobCount(id));
    }
}
