package dev.traindesign.service.jobs.internal.callbacks;

import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.core.converter.ModelConverters;
import io.swagger.v3.core.converter.ResolvedSchema;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.PathItem;
import io.swagger.v3.oas.models.callbacks.Callback;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.StringSchema;
import io.swagger.v3.oas.models.parameters.HeaderParameter;
import io.swagger.v3.oas.models.parameters.Parameter;
import io.swagger.v3.oas.models.parameters.RequestBody;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.responses.ApiResponses;
import java.util.Objects;
import org.springdoc.core.customizers.GlobalOpenApiCustomizer;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Describes the callback in the OpenAPI contract, under the route that asks for it. */
@Component
@Order(0) // Before the contract is sorted.
class CallbackContract implements GlobalOpenApiCustomizer {

    @Override
    public void customise(OpenAPI api) {
        ResolvedSchema body = ModelConverters.getInstance()
                .resolveAsResolvedSchema(new AnnotatedType(JobEndedJson.class).resolveAsRef(true));
        body.referencedSchemas.forEach(api.getComponents().getSchemas()::putIfAbsent);
        Operation post = new Operation()
                .summary("Announce a job's end")
                .description(
                        "Signed as Standard Webhooks says, with TRAINDESIGN_CALLBACK_SECRET. It may arrive more than once.")
                .addParametersItem(header("webhook-id", "The same in every attempt for one job."))
                .addParametersItem(header("webhook-timestamp", "When this attempt began (seconds since 1970)."))
                .addParametersItem(
                        header(
                                "webhook-signature",
                                "For each secret, \"v1,\" and the HMAC-SHA256 of id.timestamp.body in base64; separated by blanks."))
                .requestBody(new RequestBody()
                        .required(true)
                        .content(new Content().addMediaType("application/json", new MediaType().schema(body.schema))))
                .responses(new ApiResponses()
                        .addApiResponse("2XX", new ApiResponse().description("Delivered."))
                        .addApiResponse("410", new ApiResponse().description("Not wanted: no further attempt is made."))
                        .addApiResponse(
                                "default",
                                new ApiResponse().description("Tried again later. No redirect is followed.")));
        Objects.requireNonNull(api.getPaths().get("/jobs"))
                .getPost()
                .addCallback(
                        "jobEnded",
                        new Callback().addPathItem("{$response.body#/callbackUrl}", new PathItem().post(post)));
    }

    private static Parameter header(String name, String description) {
        return new HeaderParameter()
                .name(name)
                .required(true)
                .description(description)
                .schema(new StringSchema());
    }
}
