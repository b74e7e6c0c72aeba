package dev.traindesign.service.openapi;

import dev.traindesign.format.ParametersJson;
import dev.traindesign.solver.internal.parameters.Parameter;
import dev.traindesign.solver.internal.parameters.ParameterCatalogue;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.parameters.QueryParameter;
import java.util.Objects;
import org.springdoc.core.customizers.GlobalOpenApiCustomizer;
import org.springframework.stereotype.Component;

/** Describes a search's parameters from their catalogue, as fields and in a query. */
@Component
class ParameterSchemas implements GlobalOpenApiCustomizer {
    @Override
    public void customise(OpenAPI api) {
        for (Parameter<?> parameter : ParameterCatalogue.ALL) {
            Schema<?> field = field(parameter, api.getComponents());
            field.setDescription(parameter.description());
            if (parameter.example() != null) {
                field.setExample(parameter.example());
            }
        }
    }

    /** With no examples, which Swagger UI would fill in and send beside the body's own parameters. */
    static void addToQuery(Operation operation) {
        Components own = new Components();
        Schemas.reference(ParametersJson.class, own);
        for (Parameter<?> parameter : ParameterCatalogue.ALL) {
            operation.addParametersItem(new QueryParameter()
                    .name(parameter.name())
                    .description(parameter.description())
                    .schema(field(parameter, own)));
        }
    }

    /** The record's field, given its choices. */
    private static <T> Schema<T> field(Parameter<T> parameter, Components components) {
        Schema<?> parameters = Objects.requireNonNull(components.getSchemas().get("Parameters"));
        @SuppressWarnings("unchecked") // The field is of the parameter's kind.
        Schema<T> field = Objects.requireNonNull(parameters.getProperties().get(parameter.name()), parameter.name());
        if (!parameter.choices().isEmpty()) {
            field.setEnum(parameter.choices());
        }
        return field;
    }
}
