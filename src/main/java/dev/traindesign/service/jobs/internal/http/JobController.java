package dev.traindesign.service.jobs.internal.http;

import dev.traindesign.model.Fault;
import dev.traindesign.model.InvalidInputException;
import dev.traindesign.model.Place;
import dev.traindesign.service.jobs.JobJson;
import dev.traindesign.service.jobs.JobStatus;
import dev.traindesign.service.jobs.internal.queue.JobSubmitter;
import dev.traindesign.service.jobs.internal.queue.Jobs;
import dev.traindesign.service.jobs.internal.store.IdempotencyKey;
import dev.traindesign.service.jobs.internal.store.RunJson;
import dev.traindesign.service.web.Body;
import dev.traindesign.service.web.PageOf;
import dev.traindesign.service.web.Paging;
import dev.traindesign.service.web.ParametersInQuery;
import dev.traindesign.service.web.Upload;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.enums.ParameterIn;
import io.swagger.v3.oas.annotations.media.ArraySchema;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.util.MultiValueMap;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.request.async.DeferredResult;
import org.springframework.web.servlet.mvc.method.annotation.SseEmitter;

@RestController
@RequestMapping("/jobs")
@Tag(name = JobController.TAG, description = "Submit an instance, follow the search, and fetch its solution.")
class JobController {

    static final String TAG = "Jobs";
    static final String ID = "The job's id.";

    private static final int LONGEST_WAIT_SECONDS = 3600;
    private static final Duration STOP_PATIENCE = Duration.ofSeconds(10);

    private final JobSubmitter submitter;
    private final JobRequestReader reader;
    private final Jobs jobs;
    private final JobWatcher watcher;

    JobController(JobSubmitter submitter, JobRequestReader reader, Jobs jobs, JobWatcher watcher) {
        this.submitter = submitter;
        this.reader = reader;
        this.jobs = jobs;
        this.watcher = watcher;
    }

    @PostMapping(produces = MediaType.APPLICATION_JSON_VALUE)
    @ResponseStatus(HttpStatus.ACCEPTED)
    @ParametersInQuery
    @Operation(
            operationId = "submitJob",
            summary = "Submit a job",
            description =
                    "Takes an instance file (JSON, CSV or workbook) with its parameters in the query, or a JSON request. Once it answers 202, the job survives any crash or restart. The Location header holds the job's address.")
    @Parameter(
            name = "name",
            in = ParameterIn.QUERY,
            description = "A name for the job, of up to 200 characters.",
            schema = @Schema(type = "string"))
    @Parameter(
            name = "parameterSet",
            in = ParameterIn.QUERY,
            description = "The name of a parameter set that fills in the parameters not given.",
            schema = @Schema(type = "string"))
    @Parameter(
            name = "instanceId",
            in = ParameterIn.QUERY,
            description = "The id of a stored instance, in place of a body.",
            schema = @Schema(type = "string", format = "uuid"))
    @Parameter(
            name = "startFromJob",
            in = ParameterIn.QUERY,
            description = "The id of a job whose best solution is the start plan.",
            schema = @Schema(type = "string", format = "uuid"))
    @Parameter(
            name = "pinnedTrains",
            in = ParameterIn.QUERY,
            description = "The id of a train of the start plan that must run as it is. Repeat it for each train.",
            array = @ArraySchema(schema = @Schema(type = "string")))
    @Parameter(
            name = "callbackUrl",
            in = ParameterIn.QUERY,
            description = JobRequestJson.CALLBACK_URL,
            schema = @Schema(type = "string"))
    ResponseEntity<JobJson> submit(
            @Parameter(hidden = true) @RequestParam MultiValueMap<String, String> query,
            @Parameter(
                            description =
                                    "Any text of up to 255 characters. The same request with the same key gives the same job, however often it is sent; a different one is refused with 422.")
                    @RequestHeader(name = IdempotencyKey.HEADER, required = false)
                    @Nullable
                    String key,
            @Body(
                            json = JobRequestJson.class,
                            file = true,
                            solution = true,
                            description =
                                    "A JSON request, or an instance file: the raw body, or the multipart part \"file\".",
                            example = JobRequestJson.EXAMPLE)
                    Upload upload) {
        IdempotencyKey idempotency = key == null ? null : IdempotencyKey.of(key, query, upload.bytes());
        JobSubmitter.Accepted accepted = submitter.submit(idempotency, () -> reader.read(query, upload));
        ResponseEntity.BodyBuilder answer = ResponseEntity.accepted()
                .location(URI.create("/jobs/" + accepted.job().id()));
        if (accepted.replayed()) {
            answer.header("Idempotent-Replayed", "true");
        }
        return answer.body(accepted.job());
    }

    @GetMapping
    @Operation(operationId = "listJobs", summary = "List jobs, newest first")
    PageOf<JobJson> list(
            @Parameter(description = "Only jobs with one of these statuses.") @RequestParam(required = false) @Nullable
                    List<JobStatus> status,
            @Parameter(description = "Only this instance's jobs.") @RequestParam(required = false) @Nullable
                    UUID instanceId,
            @Parameter(description = "Only this experiment's jobs.") @RequestParam(required = false) @Nullable
                    UUID experimentId,
            @Parameter(description = "Only jobs with exactly this name.") @RequestParam(required = false) @Nullable
                    String name,
            Paging paging) {
        List<JobStatus> statuses = status == null
                ? List.of()
                : status.stream().filter(Objects::nonNull).toList();
        return jobs.list(
                new Jobs.Filter(statuses, instanceId, experimentId, name == null || name.isEmpty() ? null : name),
                paging);
    }

    /** Gives the job, or a deferred one if there is a wait: deferring sends a request through the filters twice. */
    @GetMapping("/{id}")
    @Operation(operationId = "getJob", summary = "Get a job, or wait for its end")
    @ApiResponse(
            responseCode = "200",
            description = "OK",
            content = @Content(schema = @Schema(implementation = JobJson.class)))
    Object get(
            @Parameter(description = ID) @PathVariable UUID id,
            @Parameter(
                            description =
                                    "How long to wait for the job's end (seconds, 0 to 3,600). If it has not ended by then, it is shown as it stands; so it is sooner if the node shuts down, or has too many clients waiting.")
                    @RequestParam(defaultValue = "0")
                    double waitSeconds,
            HttpServletResponse response) {
        if (!(waitSeconds >= 0 && waitSeconds <= LONGEST_WAIT_SECONDS)) {
            throw new InvalidInputException(new Fault(
                    Place.ofParameter("waitSeconds"),
                    Double.toString(waitSeconds).replaceFirst("\\.0$", ""),
                    "The wait is out of range.",
                    "Give 0 to " + LONGEST_WAIT_SECONDS + " seconds, and ask again if the job has not ended."));
        }
        JobJson job = jobs.get(id);
        Duration patience = Duration.ofMillis(Math.round(waitSeconds * 1000));
        if (patience.isZero() || job.status().ended()) {
            return job;
        }
        closeAfterwards(response);
        return LongPoll.await(watcher, job, patience);
    }

    /** Kept alive, a dismissed waiter's connection would still hold the place that it was dismissed to free. */
    private static void closeAfterwards(HttpServletResponse response) {
        response.setHeader(HttpHeaders.CONNECTION, "close");
    }

    @GetMapping("/{id}/events")
    @Operation(
            operationId = "streamJobEvents",
            summary = "Follow a job as server-sent events",
            description =
                    "A \"progress\" event holds the job, at once and whenever it changes. \"end\" holds the ended job and closes the stream; \"deleted\" closes it too. If it closes with neither, connect again.")
    @ApiResponse(
            responseCode = "200",
            description = "The stream of events.",
            content = @Content(mediaType = MediaType.TEXT_EVENT_STREAM_VALUE, schema = @Schema(type = "string")))
    ResponseEntity<SseEmitter> events(
            @Parameter(description = ID) @PathVariable UUID id, HttpServletResponse response) {
        closeAfterwards(response);
        // Without the header, nginx holds events back until its buffer is full.
        return ResponseEntity.ok().header("X-Accel-Buffering", "no").body(EventStream.open(watcher, jobs.get(id)));
    }

    @GetMapping("/{id}/runs")
    @Operation(operationId = "listJobRuns", summary = "List a job's runs, first to last")
    List<RunJson> runs(@Parameter(description = ID) @PathVariable UUID id) {
        return jobs.runs(id);
    }

    @PostMapping(path = "/{id}/stop", produces = MediaType.APPLICATION_JSON_VALUE)
    @Operation(
            operationId = "stopJob",
            summary = "Stop a job",
            description =
                    "A running job ends SUCCEEDED with its best plan. A queued one ends CANCELLED, unless an earlier run left it a plan. The answer waits up to 10 seconds for the end. An ended job stays as it is.")
    DeferredResult<JobJson> stop(@Parameter(description = ID) @PathVariable UUID id) {
        jobs.stop(id);
        return LongPoll.await(watcher, jobs.get(id), STOP_PATIENCE);
    }

    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(
            operationId = "deleteJob",
            summary = "Stop a job and remove it",
            description = "Its runs and its solution go with it. Its instance stays.")
    void delete(@Parameter(description = ID) @PathVariable UUID id) {
        jobs.delete(id);
    }
}
