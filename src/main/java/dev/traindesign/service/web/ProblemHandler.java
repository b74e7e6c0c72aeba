package dev.traindesign.service.web;

import dev.traindesign.model.Fault;
import dev.traindesign.model.InputTooLargeException;
import dev.traindesign.model.InvalidInputException;
import dev.traindesign.model.Place;
import dev.traindesign.service.database.Outages;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import java.util.Objects;
import org.apache.catalina.connector.ClientAbortException;
import org.apache.tomcat.util.http.InvalidParameterException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.dao.ConcurrencyFailureException;
import org.springframework.http.HttpHeaders;
import org.springframework.security.web.firewall.RequestRejectedException;
import org.springframework.web.ErrorResponse;
import org.springframework.web.HttpMediaTypeNotAcceptableException;
import org.springframework.web.HttpRequestMethodNotSupportedException;
import org.springframework.web.bind.MissingPathVariableException;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.context.request.async.AsyncRequestNotUsableException;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;
import org.springframework.web.servlet.NoHandlerFoundException;
import org.springframework.web.servlet.resource.NoResourceFoundException;

/** Turns whatever a route throws into a problem document. */
@ControllerAdvice
class ProblemHandler {
    static final String OUR_FAULT = "The service failed. The fault is its own, and its log has the cause.";

    private static final Logger LOG = LoggerFactory.getLogger(ProblemHandler.class);
    private static final String RETRY_SECONDS = "5";

    @ExceptionHandler(Exception.class)
    void answer(Exception failure, HttpServletRequest request, HttpServletResponse response) {
        if (failure instanceof AsyncRequestNotUsableException || failure instanceof ClientAbortException) {
            return;
        }
        try {
            if (response.isCommitted()) {
                LOG.debug("An answer was cut short", failure);
            } else {
                problem(failure, request, response).send(response);
            }
        } catch (IOException e) {
            LOG.debug("The client left before its answer", e);
        }
    }

    private static ProblemJson problem(Exception failure, HttpServletRequest request, HttpServletResponse response) {
        if (failure instanceof InvalidInputException invalid) {
            return invalid(invalid, request);
        }
        if (failure instanceof ProblemException refusal) {
            Duration wait = refusal.retryAfter();
            if (wait != null) {
                response.setHeader(HttpHeaders.RETRY_AFTER, Long.toString(Math.max(1, wait.toSeconds())));
            }
            return ProblemJson.of(refusal.status().value(), String.valueOf(refusal.getMessage()), request);
        }
        if (failure instanceof MethodArgumentTypeMismatchException mismatch) {
            return mismatch(mismatch, request);
        }
        if (failure instanceof InvalidParameterException) {
            return ProblemJson.of(
                    400, "The query cannot be read. Write it as name=value pairs, percent-encoded in UTF-8.", request);
        }
        if (failure instanceof RequestRejectedException) {
            return ProblemJson.of(400, "A header or a parameter's name holds a control character. Remove it.", request);
        }
        if (failure instanceof MissingPathVariableException) {
            return ProblemJson.of(404, "The id is blank. An id is a UUID, as the service gave it.", request);
        }
        if (failure instanceof ErrorResponse refusal) {
            refusal.getHeaders().forEach((name, values) -> response.setHeader(name, String.join(", ", values)));
            return ProblemJson.of(refusal.getStatusCode().value(), detail(refusal), request);
        }
        Throwable cause = NestedExceptionUtils.getMostSpecificCause(failure);
        if (Outages.isOutage(failure)) {
            LOG.warn("The database is not available: {}", cause.toString());
            return unavailable("The database is not available.", request, response);
        }
        if (failure instanceof ConcurrencyFailureException) {
            return ProblemJson.of(409, "Another request changed the same thing at the same time. Try again.", request);
        }
        LOG.error("{} {} failed", request.getMethod(), request.getRequestURI(), failure);
        return cause instanceof OutOfMemoryError
                ? unavailable("The service is short of memory.", request, response)
                : ProblemJson.of(500, OUR_FAULT, request);
    }

    private static ProblemJson invalid(InvalidInputException invalid, HttpServletRequest request) {
        int status = invalid instanceof InputTooLargeException ? 413 : 400;
        Fault first = invalid.faults().get(0);
        String detail = first.place().equals(Place.WHOLE_INPUT) && first.value() == null && invalid.faultCount() == 1
                ? first.message() + " " + first.remedy()
                : String.valueOf(invalid.getMessage());
        return ProblemJson.of(status, detail, request).withFaults(invalid);
    }

    private static ProblemJson unavailable(String reason, HttpServletRequest request, HttpServletResponse response) {
        response.setHeader(HttpHeaders.RETRY_AFTER, RETRY_SECONDS);
        return ProblemJson.of(503, reason + " Try again in a few seconds.", request);
    }

    private static ProblemJson mismatch(MethodArgumentTypeMismatchException mismatch, HttpServletRequest request) {
        Object given = mismatch.getValue();
        String value = given instanceof String[] several ? String.join(", ", several) : String.valueOf(given);
        if (mismatch.getParameter().hasParameterAnnotation(PathVariable.class)) {
            String detail =
                    "Nothing has the id \"" + Fault.printable(value) + "\". An id is a UUID, as the service gave it.";
            return ProblemJson.of(404, detail, request);
        }
        return invalid(
                new InvalidInputException(QueryCheck.wrongType(mismatch.getName(), value, mismatch.getParameter())),
                request);
    }

    private static String detail(ErrorResponse refusal) {
        if (refusal instanceof NoResourceFoundException || refusal instanceof NoHandlerFoundException) {
            return "There is no such route. /swagger-ui.html lists them all.";
        }
        if (refusal instanceof HttpRequestMethodNotSupportedException wrong) {
            return "This route does not take " + Fault.printable(wrong.getMethod()) + ". Use "
                    + String.join(" or ", Objects.requireNonNullElse(wrong.getSupportedMethods(), new String[] {"GET"}))
                    + ".";
        }
        if (refusal instanceof HttpMediaTypeNotAcceptableException) {
            return "This route cannot answer with a type that the Accept header allows. Send */*, or no such header.";
        }
        return Objects.requireNonNullElse(refusal.getBody().getDetail(), "The request cannot be served.");
    }
}
