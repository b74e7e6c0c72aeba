package dev.traindesign.service.instances;

import dev.traindesign.bound.PaperBound;
import dev.traindesign.format.InputLimits;
import dev.traindesign.format.PaperBoundJson;
import dev.traindesign.format.ParsedInstance;
import dev.traindesign.format.StrictJson;
import dev.traindesign.generator.Generator;
import dev.traindesign.generator.Recipe;
import dev.traindesign.model.Fault;
import dev.traindesign.model.Faults;
import dev.traindesign.model.InputTooLargeException;
import dev.traindesign.model.Instance;
import dev.traindesign.model.InvalidInputException;
import dev.traindesign.model.Place;
import dev.traindesign.service.web.Body;
import dev.traindesign.service.web.RequestMemory;
import dev.traindesign.service.web.Upload;
import dev.traindesign.solver.paper.PaperSolver;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.UUID;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** What the paper offers on instances: its generator and its bound. */
@RestController
@RequestMapping("/instances")
@Tag(name = "Instances")
class PaperController {
    private static final long HEAP_PER_ITEM = 6000;
    private static final long MOST_BOUND_WORK = 200_000_000;

    private final Instances instances;
    private final InputLimits limits;
    private final RequestMemory memory;

    PaperController(Instances instances, InputLimits limits, RequestMemory memory) {
        this.instances = instances;
        this.limits = limits;
        this.memory = memory;
    }

    @PostMapping(path = "/generated", produces = MediaType.APPLICATION_JSON_VALUE)
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(
            operationId = "generateInstance",
            summary = "Generate and store a random instance, as the paper does",
            description = "The same recipe always gives the same instance. Its stations have coordinates.")
    ResponseEntity<InstanceSummaryJson> generate(
            @Body(
                            json = RecipeJson.class,
                            description = "The instance's size.",
                            example = "{\"stations\": 40, \"blocks\": 80, \"seed\": 1}")
                    Upload upload) {
        Faults faults = new Faults();
        Recipe recipe = StrictJson.bind(StrictJson.parse(upload.bytes(), limits), "", RecipeJson.class, faults)
                .toRecipe();
        recipe.faults(name -> Place.ofPointer("/" + name)).forEach(faults::errorUnlessKnown);
        faults.throwIfAny();
        requireWithinLimit("stations", recipe.stations(), limits.maxStations());
        requireWithinLimit("blocks", recipe.blocks(), limits.maxBlocks());
        memory.reserve(
                PaperSolver.distanceBytes(recipe.stations()) + HEAP_PER_ITEM * (recipe.stations() + recipe.blocks()));
        return Instances.created(instances.store(new ParsedInstance(Generator.generate(recipe), List.of())));
    }

    private static void requireWithinLimit(String field, int count, int most) {
        if (count > most) {
            throw new InputTooLargeException(new Fault(
                    Place.ofPointer("/" + field),
                    Integer.toString(count),
                    "This service takes instances of at most " + most + " " + field + ".",
                    "Ask for fewer, or ask the service's operator to raise its input limits."));
        }
    }

    @GetMapping("/{id}/paper-bound")
    @Operation(
            operationId = "getPaperBound",
            summary = "Get the paper's bound σ and its five terms",
            description = "Refused with 413 if origins × links pass 200 million.")
    PaperBoundJson paperBound(@Parameter(description = "The instance's id.") @PathVariable UUID id) {
        InstanceSummaryJson sizes = instances.summary(id);
        PaperBoundLimit.check(List.of(sizes), MOST_BOUND_WORK, "Submit a job: its solution shows the paperBound.");
        memory.reserve(sizes.heapBytes());
        Instance instance = instances.load(id);
        if (!instance.ownRules().isEmpty()) {
            throw new InvalidInputException(new Fault(
                    Place.ofParameter("id"),
                    id.toString(),
                    "The paper's bound knows only the competition's problem, and this instance has "
                            + String.join(", ", instance.ownRules()) + ".",
                    "Ask for the instance's proven bound, which holds under all its rules."));
        }
        return PaperBoundJson.of(PaperBound.of(instance));
    }
}
