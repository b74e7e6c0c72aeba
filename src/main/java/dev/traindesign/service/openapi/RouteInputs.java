package dev.traindesign.service.openapi;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.traindesign.service.web.Body;
import dev.traindesign.service.web.Paging;
import dev.traindesign.service.web.ParametersInQuery;
import dev.traindesign.service.web.Upload;
import dev.traindesign.service.web.UploadParts;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.media.ArraySchema;
import io.swagger.v3.oas.models.media.BinarySchema;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.IntegerSchema;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.ObjectSchema;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.media.StringSchema;
import io.swagger.v3.oas.models.parameters.Parameter;
import io.swagger.v3.oas.models.parameters.QueryParameter;
import io.swagger.v3.oas.models.parameters.RequestBody;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springdoc.core.customizers.GlobalOperationComponentsCustomizer;
import org.springdoc.core.utils.SpringDocUtils;
import org.springframework.core.MethodParameter;
import org.springframework.core.io.ClassPathResource;
import org.springframework.stereotype.Component;
import org.springframework.web.method.HandlerMethod;
import tools.jackson.databind.json.JsonMapper;

/** Describes the inputs that routes read by our own means: uploads, paging and the solver's parameters. */
@Component
class RouteInputs implements GlobalOperationComponentsCustomizer {
    private static final Pattern EXAMPLE_FILE = Pattern.compile("@([\\w-]+\\.json)");

    /** Told in words: where a multipart schema stands beside others, openapi-generator's Java does not compile. */
    private static final String MULTIPART =
            " A file is the raw body, with any Content-Type, or the multipart part `file`.";

    static {
        SpringDocUtils.getConfig().addRequestWrapperToIgnore(Upload.class, UploadParts.class, Paging.class);
    }

    @Override
    public Operation customize(Operation operation, Components components, HandlerMethod route) {
        for (MethodParameter argument : route.getMethodParameters()) {
            Body body = argument.getParameterAnnotation(Body.class);
            if (body != null) {
                operation.requestBody(requestBody(body, components));
            } else if (argument.getParameterType() == UploadParts.class) {
                operation.requestBody(importParts());
            } else if (argument.getParameterType() == Paging.class) {
                operation.addParametersItem(
                        whole(Paging.PAGE, "The number of the page, from 0.", 0, 0, Paging.LAST_PAGE));
                operation.addParametersItem(whole(
                        Paging.SIZE, "The number of items on a page.", Paging.DEFAULT_SIZE, 1, Paging.LARGEST_SIZE));
            }
        }
        if (route.hasMethodAnnotation(ParametersInQuery.class)) {
            ParameterSchemas.addToQuery(operation);
        }
        return operation;
    }

    @Override
    public Operation customize(Operation operation, HandlerMethod route) {
        return operation;
    }

    /** JSON comes first, because generated clients take the first type. */
    private static RequestBody requestBody(Body body, Components components) {
        MediaType json = new MediaType().schema(Schemas.reference(body.json(), components));
        if (!body.example().isEmpty()) {
            json.example(example(body.example()));
        }
        Content content = new Content().addMediaType("application/json", json);
        if (body.file()) {
            content.addMediaType("application/octet-stream", new MediaType().schema(new BinarySchema()));
        }
        return new RequestBody()
                .required(true)
                .description(body.file() ? body.description() + MULTIPART : body.description())
                .content(content);
    }

    private static RequestBody importParts() {
        Schema<?> parts = new ObjectSchema()
                .addProperty(
                        "file",
                        new ArraySchema()
                                .items(new BinarySchema())
                                .description("CSV files or workbooks, in any order."))
                .addProperty("mapping", new StringSchema().description("The JSON of a Mapping."))
                .addRequiredItem("file");
        return new RequestBody()
                .required(true)
                .content(new Content().addMediaType("multipart/form-data", new MediaType().schema(parts)));
    }

    private static Object example(String text) {
        String json =
                EXAMPLE_FILE.matcher(text).replaceAll(file -> Matcher.quoteReplacement(exampleFile(file.group(1))));
        return JsonMapper.shared().readValue(json, Object.class);
    }

    private static String exampleFile(String name) {
        try {
            return new ClassPathResource("static/examples/" + name).getContentAsString(UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Parameter whole(String name, String description, int absent, int least, int most) {
        return new QueryParameter()
                .name(name)
                .description(description)
                .schema(new IntegerSchema()
                        ._default(absent)
                        .minimum(BigDecimal.valueOf(least))
                        .maximum(BigDecimal.valueOf(most)));
    }
}
