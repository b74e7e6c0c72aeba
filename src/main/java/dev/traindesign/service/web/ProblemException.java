package dev.traindesign.service.web;

import dev.traindesign.model.Fault;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;

/** A refusal that is not about faults in the input. It is answered as a problem document. */
public final class ProblemException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final HttpStatus status;
    private final @Nullable Duration retryAfter;

    /** The detail says what is wrong and what to do about it. */
    public ProblemException(HttpStatus status, String detail) {
        this(status, detail, null);
    }

    private ProblemException(HttpStatus status, String detail, @Nullable Duration retryAfter) {
        super(detail);
        this.status = status;
        this.retryAfter = retryAfter;
    }

    /** The kind is a noun, such as "job". */
    public static ProblemException notFound(String kind, Object id) {
        return new ProblemException(
                HttpStatus.NOT_FOUND,
                "There is no " + kind + " \"" + Fault.printable(id.toString()) + "\". It may have been deleted.");
    }

    public static ProblemException conflict(String detail) {
        return new ProblemException(HttpStatus.CONFLICT, detail);
    }

    public static ProblemException tooManyRequests(String detail, Duration retryAfter) {
        return new ProblemException(HttpStatus.TOO_MANY_REQUESTS, detail, retryAfter);
    }

    public HttpStatus status() {
        return status;
    }

    @Nullable
    Duration retryAfter() {
        return retryAfter;
    }
}
