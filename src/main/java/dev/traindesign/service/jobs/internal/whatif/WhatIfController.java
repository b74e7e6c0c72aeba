package dev.traindesign.service.jobs.internal.whatif;

import dev.traindesign.service.web.Body;
import dev.traindesign.service.web.PageOf;
import dev.traindesign.service.web.Paging;
import dev.traindesign.service.web.Upload;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.net.URI;
import java.util.UUID;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "What-ifs", description = "What a change to a solved instance costs.")
class WhatIfController {
    private static final String JOB_ID = "The id of the job whose plan is the starting point.";

    private final WhatIfs whatIfs;

    WhatIfController(WhatIfs whatIfs) {
        this.whatIfs = whatIfs;
    }

    @PostMapping(path = "/jobs/{id}/what-ifs", produces = MediaType.APPLICATION_JSON_VALUE)
    @ResponseStatus(HttpStatus.ACCEPTED)
    @Operation(
            operationId = "submitWhatIf",
            summary = "Ask what a change would cost",
            description =
                    "Queues two jobs from this job's plan, with the same parameters: one with the change, and one without. By default each has half the cores, and a change penalty of 20% of an average train's cost. Stop or delete it through its jobs.")
    ResponseEntity<WhatIfJson> submit(
            @Parameter(description = JOB_ID) @PathVariable UUID id,
            @Body(
                            json = WhatIfRequestJson.class,
                            description = "The changes, and the searches' parameters.",
                            example =
                                    "{\"changes\": {\"links\": [{\"from\": \"A\", \"to\": \"B\", \"maxTrains\": 0}]}, \"parameters\": {\"timeLimitSeconds\": 2}}")
                    Upload upload) {
        WhatIfJson whatIf = whatIfs.submit(id, upload.bytes());
        return ResponseEntity.accepted()
                .location(URI.create("/what-ifs/" + whatIf.id()))
                .body(whatIf);
    }

    @GetMapping("/jobs/{id}/what-ifs")
    @Operation(operationId = "listWhatIfs", summary = "List the what-ifs asked of a job, newest first")
    PageOf<WhatIfJson> list(@Parameter(description = JOB_ID) @PathVariable UUID id, Paging paging) {
        return whatIfs.of(id, paging);
    }

    @GetMapping("/what-ifs/{id}")
    @Operation(
            operationId = "getWhatIf",
            summary = "Get a what-if",
            description =
                    "Its jobs' solutions are final once it shows SUCCEEDED: until then, either may take the other's plan.")
    WhatIfJson get(@Parameter(description = "The what-if's id.") @PathVariable UUID id) {
        return whatIfs.get(id);
    }
}
