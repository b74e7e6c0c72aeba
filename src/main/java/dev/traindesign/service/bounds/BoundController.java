package dev.traindesign.service.bounds;

import dev.traindesign.bound.LowerBound;
import dev.traindesign.format.BoundJson;
import dev.traindesign.service.instances.InstanceSummaryJson;
import dev.traindesign.service.instances.Instances;
import dev.traindesign.service.web.ProblemException;
import dev.traindesign.service.web.RequestMemory;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.UUID;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Bounds", description = "Proof of how little an instance's plans can cost.")
class BoundController {
    private final StoredBounds bounds;
    private final Instances instances;
    private final RequestMemory memory;

    BoundController(StoredBounds bounds, Instances instances, RequestMemory memory) {
        this.bounds = bounds;
        this.instances = instances;
        this.memory = memory;
    }

    @GetMapping("/instances/{id}/bound")
    @Operation(
            operationId = "getBound",
            summary = "Get an instance's proven lower bound",
            description = "Answers at once with the best so far. Asking starts the tightening, if no job has.")
    BoundJson get(@Parameter(description = "The instance's id.") @PathVariable UUID id) {
        return bounds.find(id).orElseGet(() -> first(id));
    }

    private BoundJson first(UUID id) {
        InstanceSummaryJson summary = instances.summary(id);
        bounds.wanted(id);
        return bounds.find(id)
                .or(() -> {
                    memory.reserve(summary.heapBytes());
                    LowerBound quick = LowerBound.quick(instances.load(id));
                    bounds.digestOf(id).ifPresent(digest -> bounds.raise(digest, quick));
                    return bounds.find(id);
                })
                .orElseThrow(() -> ProblemException.notFound("instance", id));
    }
}
