package dev.traindesign.service.jobs.internal.http;

import dev.traindesign.format.ComparisonJson;
import dev.traindesign.format.FileFormat;
import dev.traindesign.format.JsonOutput;
import dev.traindesign.format.SolutionJson;
import dev.traindesign.model.Place;
import dev.traindesign.service.jobs.JobJson;
import dev.traindesign.service.jobs.internal.queue.Jobs;
import dev.traindesign.service.web.Downloads;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.Objects;
import java.util.UUID;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/jobs/{id}")
@Tag(name = JobController.TAG)
class SolutionController {

    private static final String XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    private final Jobs jobs;
    private final JobSolutions solutions;

    SolutionController(Jobs jobs, JobSolutions solutions) {
        this.jobs = jobs;
        this.solutions = solutions;
    }

    @GetMapping("/solution")
    @Operation(
            operationId = "getSolution",
            summary = "Get a job's best solution so far",
            description =
                    "It is there as soon as the job shows a bestCost, also while it runs. Before that the answer is 409.")
    @ApiResponse(
            responseCode = "200",
            description = "The solution, checked from scratch against every rule.",
            content = {
                @Content(
                        mediaType = MediaType.APPLICATION_JSON_VALUE,
                        schema = @Schema(implementation = SolutionJson.class)),
                @Content(mediaType = "text/csv", schema = @Schema(type = "string")),
                @Content(mediaType = XLSX, schema = @Schema(type = "string", format = "binary"))
            })
    ResponseEntity<byte[]> solution(
            @Parameter(description = JobController.ID) @PathVariable UUID id,
            @Parameter(
                            description = "json, or the competition's tables as csv or xlsx.",
                            schema =
                                    @Schema(
                                            type = "string",
                                            allowableValues = {"json", "csv", "xlsx"},
                                            defaultValue = "json"))
                    @RequestParam(defaultValue = "json")
                    String format) {
        FileFormat chosen = FileFormat.named(format, Place.ofParameter("format"));
        JobJson job = jobs.get(id);
        byte[] file = solutions.file(job, chosen);
        if (chosen == FileFormat.JSON) {
            return ResponseEntity.ok().contentType(MediaType.APPLICATION_JSON).body(file);
        }
        String name = job.name() != null ? job.name() : Objects.requireNonNullElse(job.instanceName(), "job");
        return Downloads.attachment(name + "-solution", chosen, file);
    }

    /** A route of its own, since a further parameter would change the method of generated clients. */
    @GetMapping("/itemized-solution")
    @Operation(
            operationId = "getItemizedSolution",
            summary = "Get a job's best solution with the quantity behind each cost",
            description = "The same as the solution in JSON, with the field quantities.")
    @ApiResponse(
            responseCode = "200",
            description = "The solution.",
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON_VALUE,
                            schema = @Schema(implementation = SolutionJson.class)))
    ResponseEntity<byte[]> itemizedSolution(@Parameter(description = JobController.ID) @PathVariable UUID id) {
        return ResponseEntity.ok()
                .contentType(MediaType.APPLICATION_JSON)
                .body(JsonOutput.write(SolutionJson.withQuantities(solutions.of(jobs.get(id)))));
    }

    @GetMapping("/comparison/{otherId}")
    @Operation(
            operationId = "compareSolutions",
            summary = "Compare two jobs' solutions",
            description =
                    "What changed from this job's solution to the other's: input, costs, trains, blocks, and traffic by link and yard.")
    ComparisonJson comparison(
            @Parameter(description = "The id of the job whose solution is \"before\".") @PathVariable UUID id,
            @Parameter(description = "The id of the job whose solution is \"after\".") @PathVariable UUID otherId) {
        return solutions.compare(jobs.get(id), jobs.get(otherId));
    }
}
