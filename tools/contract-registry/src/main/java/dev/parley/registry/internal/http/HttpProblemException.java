package dev.parley.registry.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.ParleyException;
import dev.parley.internal.InputLimitException;
import dev.parley.internal.http.ProblemDetails;
import dev.parley.internal.json.Json;
import dev.parley.registry.internal.access.AccessDeniedException;
import dev.parley.tasks.internal.StoreConflictException;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import org.jdbi.v3.core.JdbiException;

/** An error with its HTTP status, sent as {@code application/problem+json} (RFC 9457). */
public final class HttpProblemException extends ParleyException {
    private static final long serialVersionUID = 1L;

    private final int status;
    private final String code;

    /** @param code a stable identifier for programs, such as {@code not-found} */
    public HttpProblemException(int status, String code, String detail) {
        super(detail);
        this.status = status;
        this.code = code;
    }

    public static HttpProblemException malformed(String detail) {
        return new HttpProblemException(400, "malformed", detail);
    }

    public static HttpProblemException notFound(String detail) {
        return new HttpProblemException(404, "not-found", detail);
    }

    public static HttpProblemException unavailable(String detail) {
        return new HttpProblemException(503, "unavailable", detail);
    }

    /** Maps an exception to the client's response. The cause of an internal error appears only in the server's log. */
    public static HttpProblemException of(Throwable failure) {
        String message = String.valueOf(failure.getMessage());
        if (failure instanceof HttpProblemException problem) {
            return problem;
        }
        if (failure instanceof AccessDeniedException) {
            return new HttpProblemException(403, "forbidden", message);
        }
        if (failure instanceof StoreConflictException) {
            return new HttpProblemException(409, "conflict", message);
        }
        if (failure instanceof InputLimitException) {
            return new HttpProblemException(413, "too-large", message);
        }
        if (failure instanceof ParleyException) {
            return new HttpProblemException(422, "refused", message);
        }
        return failure instanceof JdbiException
                ? unavailable("The registry's database failed. Try again later, and see the server's log.")
                : new HttpProblemException(
                        500, "fault", "This is an internal error in Parley. Please report it, with the server's log.");
    }

    public int status() {
        return status;
    }

    byte[] toJson() {
        ObjectNode json =
                Json.object().put("title", HttpStatus.forStatus(status).getMessage());
        json.put("status", status).put("code", code).put("detail", getMessage());
        return Json.compact(json).getBytes(UTF_8);
    }

    /** Sets the status, and the headers that go with it. */
    public Context applyStatus(Context context) {
        if (status == 401) {
            context.header("WWW-Authenticate", "Bearer");
        }
        if (status == 429 || status == 503) {
            context.header("Retry-After", "1");
        }
        return context.status(status);
    }

    void sendTo(Context context) {
        applyStatus(context).contentType(ProblemDetails.MEDIA_TYPE).result(toJson());
    }
}
