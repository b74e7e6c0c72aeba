package dev.traindesign.service.openapi;

import static org.assertj.core.api.Assertions.assertThat;

import dev.traindesign.testing.Reply;
import dev.traindesign.testing.ServiceTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class OpenApiTest extends ServiceTest {
    private static final Path CONTRACT = Path.of("openapi", "openapi.yaml");

    /** Words that tell what a number measures or counts, or that it is a bare number. */
    private static final Pattern UNIT = Pattern.compile(
            "(?i)\\b(money|miles?|feet|tons|cars|seconds?|minutes|hours|percent|degrees|iterations|unit|number of|how many|count|"
                    + "the most|index|position|from [01]|trains|legs|passages|between 0 and 1|0 to 1|seed|status code)\\b");

    @Test
    void theCommittedContractIsTheOneServed() throws IOException {
        String served = api.get("/v3/api-docs.yaml").expect(200).text();
        if (System.getProperty("openapi.update") != null) {
            Files.createDirectories(CONTRACT.getParent());
            Files.writeString(CONTRACT, served);
        }
        assertThat(Files.readString(CONTRACT))
                .as("Regenerate it: mvn test -Dtest=OpenApiTest -Dopenapi.update")
                .isEqualToNormalizingNewlines(served);
    }

    @Test
    void everyFieldHasADescriptionAndEveryNumberAUnit() {
        JsonNode contract = contract();
        List<String> lacking = new ArrayList<>();
        JsonNode schemas = contract.at("/components/schemas");
        assertThat(schemas.propertyNames()).contains("Instance", "Plan", "Problem", "Parameters");
        schemas.forEachEntry((name, schema) -> schema.path("properties").forEachEntry((field, type) -> {
            // OpenAPI 3.0 allows nothing beside a reference, so there the schema's own description speaks.
            JsonNode described =
                    type.has("$ref") ? contract.at(type.get("$ref").asString().substring(1)) : type;
            check(name + "." + field, described, type, lacking);
        }));
        assertThat(lacking).isEmpty();
    }

    @Test
    void everyRouteAndParameterIsDescribed() {
        List<String> lacking = new ArrayList<>();
        JsonNode paths = contract().path("paths");
        assertThat(paths.propertyNames()).contains("/instances", "/parameter-sets/{name}");
        paths.forEachEntry((path, methods) -> methods.forEachEntry((method, operation) -> {
            String route = method + " " + path;
            if (!operation.has("summary")
                    || !operation.path("operationId").asString().matches("[a-z]+([A-Z][a-z]+)+")) {
                lacking.add(route + " needs a summary, and an operationId such as getJob");
            }
            operation
                    .path("parameters")
                    .forEach(parameter ->
                            check(route + " " + parameter.path("name"), parameter, parameter.path("schema"), lacking));
        }));
        assertThat(lacking).isEmpty();
    }

    @Test
    void everyReferenceLeadsSomewhere() {
        JsonNode contract = contract();
        assertThat(contract.findValuesAsString("$ref"))
                .isNotEmpty()
                .allSatisfy(reference -> assertThat(
                                contract.at(reference.substring(1)).isObject())
                        .as(reference)
                        .isTrue());
    }

    @Test
    void thePrefilledExamplesAreAccepted() {
        JsonNode paths = contract().path("paths");
        String id = api.post("/instances", example(paths, "/instances", "post"))
                .expect(201)
                .id();
        Reply evaluation =
                api.post("/instances/" + id + "/evaluations", example(paths, "/instances/{id}/evaluations", "post"));
        assertThat(evaluation.expect(200).json().path("feasible").asBoolean()).isTrue();
        api.put("/parameter-sets/from-example", example(paths, "/parameter-sets/{name}", "put"))
                .expect(201);
    }

    private JsonNode contract() {
        return api.get("/v3/api-docs").expect(200).json();
    }

    private static String example(JsonNode paths, String path, String method) {
        return paths.path(path)
                .path(method)
                .requiredAt("/requestBody/content/application~1json/example")
                .toString();
    }

    private static void check(String name, JsonNode described, JsonNode schema, List<String> lacking) {
        String description = described.path("description").asString("");
        String type = (schema.has("items") ? schema.path("items") : schema)
                .path("type")
                .asString("");
        if (description.isBlank()) {
            lacking.add(name + " has no description");
        } else if (List.of("number", "integer").contains(type)
                && !UNIT.matcher(description).find()) {
            lacking.add(name + " names no unit: " + description);
        }
    }
}
