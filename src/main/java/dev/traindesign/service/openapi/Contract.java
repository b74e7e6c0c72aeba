package dev.traindesign.service.openapi;

import dev.traindesign.service.web.ProblemJson;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.Paths;
import io.swagger.v3.oas.models.headers.Header;
import io.swagger.v3.oas.models.info.Info;
import io.swagger.v3.oas.models.info.License;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.IntegerSchema;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.security.SecurityRequirement;
import io.swagger.v3.oas.models.security.SecurityScheme;
import io.swagger.v3.oas.models.servers.Server;
import io.swagger.v3.oas.models.tags.Tag;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import org.springdoc.core.customizers.GlobalOpenApiCustomizer;
import org.springframework.stereotype.Component;

/** What the whole contract shares: its title, the API key and the refusals. */
@Component
class Contract implements GlobalOpenApiCustomizer {
    private static final String KEY = "apiKey";
    private static final String DESCRIPTION = """
            Designs a freight railroad's trains at least cost. POST an instance to /jobs, poll the job, and fetch its \
            solution. Money is in the instance's own currency, and is exact: read it as a decimal. A field with no \
            value is left out. Later releases may add fields and choices to answers.""";

    private enum Refusal {
        INVALID("400", "Invalid", "The input is invalid. `errors` lists its faults."),
        NO_KEY("401", "Unauthorized", "The service has API keys, and the request bears none of them."),
        NOT_FOUND("404", "NotFound", "Nothing has this id or name."),
        TOO_LARGE("413", "TooLarge", "The input is past a limit."),
        BUSY("429", "Busy", "The queue is full, or other large requests hold the memory."),
        UNAVAILABLE("503", "Unavailable", "The database is not available."),
        OTHER(
                "default",
                "Refused",
                "Any other refusal, such as 409 for a request that does not fit the present state.");

        private final String status;
        private final String title;
        private final String description;

        Refusal(String status, String title, String description) {
            this.status = status;
            this.title = title;
            this.description = description;
        }

        boolean appliesTo(String path, Operation operation) {
            return switch (this) {
                case NOT_FOUND -> path.contains("{");
                case TOO_LARGE, BUSY -> operation.getRequestBody() != null;
                default -> true;
            };
        }
    }

    @Override
    public void customise(OpenAPI api) {
        api.info(new Info()
                .title("train-design")
                .version("1")
                .description(DESCRIPTION)
                .license(new License().name("Apache-2.0").url("https://www.apache.org/licenses/LICENSE-2.0")));
        api.servers(List.of(new Server().url("/")));
        api.getComponents()
                .addSecuritySchemes(
                        KEY,
                        new SecurityScheme()
                                .type(SecurityScheme.Type.HTTP)
                                .scheme("bearer")
                                .description("One of TRAINDESIGN_API_KEYS. A service with no keys needs none."));
        api.security(List.of(new SecurityRequirement().addList(KEY), new SecurityRequirement()));
        for (Refusal refusal : Refusal.values()) {
            api.getComponents().addResponses(refusal.title, response(refusal, api));
        }
        api.getPaths()
                .forEach((path, item) -> item.readOperations().forEach(operation -> addRefusals(path, operation)));
        // A choice is marked as an object, also where it may be text.
        api.getComponents().getSchemas().values().stream()
                .filter(schema -> schema.getOneOf() != null)
                .forEach(schema -> schema.setType(null));
        sort(api);
    }

    /** Routes are found by reflection, in an order that differs between runs. */
    private static void sort(OpenAPI api) {
        api.getTags()
                .sort(Comparator.comparing((Tag tag) -> !tag.getName().equals("Jobs"))
                        .thenComparing(Tag::getName));
        Paths sorted = new Paths();
        sorted.putAll(new TreeMap<>(api.getPaths()));
        api.paths(sorted);
        api.getComponents().schemas(new TreeMap<>(api.getComponents().getSchemas()));
    }

    private static ApiResponse response(Refusal refusal, OpenAPI api) {
        MediaType problem = new MediaType().schema(Schemas.reference(ProblemJson.class, api.getComponents()));
        ApiResponse response = new ApiResponse()
                .description(refusal.description)
                .content(new Content().addMediaType("application/problem+json", problem));
        if (refusal == Refusal.BUSY || refusal == Refusal.UNAVAILABLE) {
            response.addHeaderObject(
                    "Retry-After",
                    new Header().description("When to try again (seconds).").schema(new IntegerSchema()));
        }
        return response;
    }

    private static void addRefusals(String path, Operation operation) {
        for (Refusal refusal : Refusal.values()) {
            if (refusal.appliesTo(path, operation)) {
                operation.getResponses().putIfAbsent(refusal.status, new ApiResponse().$ref(refusal.title));
            }
        }
    }
}
