package dev.traindesign.service.instances;

import dev.traindesign.format.InputLimits;
import dev.traindesign.format.InstanceFiles;
import dev.traindesign.format.ParsedInstance;
import dev.traindesign.format.StrictJson;
import dev.traindesign.format.imports.ImportedInstance;
import dev.traindesign.format.imports.InstanceImport;
import dev.traindesign.format.imports.MappingJson;
import dev.traindesign.model.Fault;
import dev.traindesign.model.Instance;
import dev.traindesign.model.InvalidInputException;
import dev.traindesign.model.Place;
import dev.traindesign.service.web.FaultJson;
import dev.traindesign.service.web.RequestMemory;
import dev.traindesign.service.web.UploadParts;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Instances")
class ImportController {
    private static final String FILE = "file";
    private static final String MAPPING = "mapping";

    /** A few bytes can name a flow that is cut into as many blocks as the limits allow. */
    private static final long HEAP_PER_BLOCK = 1500;

    private final Instances instances;
    private final InputLimits limits;
    private final RequestMemory memory;

    ImportController(Instances instances, InputLimits limits, RequestMemory memory) {
        this.instances = instances;
        this.limits = limits;
        this.memory = memory;
    }

    @PostMapping(path = "/imports", produces = MediaType.APPLICATION_JSON_VALUE)
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(
            operationId = "importInstance",
            summary = "Make one instance from a railroad's own files, and store it",
            description = "A refusal holds a `mapping` to edit and send back.")
    ResponseEntity<ImportJson> create(
            @Parameter(description = "Whether to supply what the files lack. Otherwise each gap is an error.")
                    @RequestParam(defaultValue = "false")
                    boolean complete,
            @Parameter(description = "A name for the instance.") @RequestParam(required = false) @Nullable String name,
            UploadParts upload) {
        String given = InstanceController.checked(name);
        List<InstanceImport.File> files = new ArrayList<>();
        MappingJson mapping = null;
        for (UploadParts.Part part : upload.parts()) {
            if (part.name().equals(FILE)) {
                files.add(new InstanceImport.File(part.fileName(), part.bytes()));
            } else if (part.name().equals(MAPPING) && mapping == null) {
                mapping = part.bytes().length == 0
                        ? InstanceImport.NO_MAPPING
                        : StrictJson.read(part.bytes(), limits, MappingJson.class);
            } else {
                throw refusal(
                        part.name(),
                        "An import has parts called \"file\", and at most one called \"mapping\".",
                        "Put complete and name in the query.");
            }
        }
        if (files.isEmpty()) {
            throw refusal(FILE, "The multipart body has no part called \"file\".", "Add one for each file.");
        }
        if (complete) {
            memory.reserve(HEAP_PER_BLOCK * limits.maxBlocks());
        }
        ImportedInstance imported = InstanceImport.read(
                files, Objects.requireNonNullElse(mapping, InstanceImport.NO_MAPPING), complete, limits);
        Instance instance = given.isEmpty()
                ? imported.parsed().instance()
                : imported.parsed().instance().withName(given);
        // The assumptions stay with the instance, so that no one takes them for the railroad's figures.
        List<Fault> remarks = Stream.concat(imported.assumptions().stream(), imported.parsed().warnings().stream())
                .limit(101)
                .toList();
        UUID id = instances.store(new ParsedInstance(instance, remarks)).id();
        return ResponseEntity.created(URI.create("/instances/" + id))
                .body(new ImportJson(
                        id,
                        InstanceFiles.tree(instance),
                        imported.assumptions().stream().map(FaultJson::of).toList(),
                        imported.assumedCrewChanges(),
                        imported.parsed().warnings().stream().map(FaultJson::of).toList(),
                        imported.mapping()));
    }

    private static InvalidInputException refusal(String part, String message, String remedy) {
        return new InvalidInputException(new Fault(Place.ofParameter(Fault.printable(part)), null, message, remedy));
    }
}
