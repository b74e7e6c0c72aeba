package dev.traindesign.service.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.traindesign.format.JsonOutput;
import java.io.IOException;
import java.io.Writer;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ErrorReportValve;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;

/** Answers with a problem document where Tomcat or a filter refuses a request before any route sees it. */
final class ProblemValve extends ErrorReportValve {
    @Override
    protected void report(Request request, Response response, @Nullable Throwable failure) {
        int status = response.getStatus();
        if (status < 400 || response.getContentWritten() > 0 || !response.setErrorReported()) {
            return;
        }
        try {
            response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
            response.setCharacterEncoding(UTF_8);
            Writer writer = response.getReporter();
            if (writer != null) {
                writer.write(new String(JsonOutput.write(ProblemJson.of(status, detail(status), request)), UTF_8));
                response.finishResponse();
            }
        } catch (IOException | IllegalStateException e) {
            getContainer().getLogger().debug("The client left before its answer", e);
        }
    }

    private static String detail(int status) {
        return switch (status) {
            case 400 ->
                "The request cannot be read. Check the method, that the address is percent-encoded and has no "
                        + "empty segment, semicolon or control character, and that it and the headers are under 8 KB.";
            case 404 -> "There is no such route. /swagger-ui.html lists them all.";
            case 405 -> "No route takes this method.";
            case 500 -> ProblemHandler.OUR_FAULT;
            default -> "The request cannot be served.";
        };
    }
}
