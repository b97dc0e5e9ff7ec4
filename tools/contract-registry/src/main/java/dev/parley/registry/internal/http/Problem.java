package dev.parley.registry.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.ParleyException;
import dev.parley.internal.LimitExceeded;
import dev.parley.internal.json.Json;
import dev.parley.registry.internal.access.Denied;
import dev.parley.registry.internal.ledger.Conflict;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import org.jdbi.v3.core.JdbiException;

/** An error with its HTTP status, sent as {@code application/problem+json} (RFC 9457). */
public final class Problem extends ParleyException {
    private static final long serialVersionUID = 1L;

    private final int status;
    private final String code;

    /** @param code a stable identifier for programs, such as {@code not-found} */
    public Problem(int status, String code, String detail) {
        super(detail);
        this.status = status;
        this.code = code;
    }

    public static Problem malformed(String detail) {
        return new Problem(400, "malformed", detail);
    }

    public static Problem notFound(String detail) {
        return new Problem(404, "not-found", detail);
    }

    /**
     * Maps an exception to the response for the client. The cause of an internal error appears only in the server's
     * log.
     */
    public static Problem of(Throwable failure) {
        String message = String.valueOf(failure.getMessage());
        if (failure instanceof Problem problem) {
            return problem;
        }
        if (failure instanceof Denied) {
            return new Problem(403, "forbidden", message);
        }
        if (failure instanceof Conflict) {
            return new Problem(409, "conflict", message);
        }
        if (failure instanceof LimitExceeded) {
            return new Problem(413, "too-large", message);
        }
        if (failure instanceof ParleyException) {
            return new Problem(422, "refused", message);
        }
        return failure instanceof JdbiException
                ? new Problem(503, "unavailable", "The registry's database failed. Try again later, and see the server's log.")
                : new Problem(
                        500, "fault", "This is an internal error in Parley. Please report it, with the server's log.");
    }

    public int status() {
        return status;
    }

    public ObjectNode json() {
        return Json.object()
                .put("title", HttpStatus.forStatus(status).getMessage())
                .put("status", status)
                .put("code", code)
                .put("detail", getMessage());
    }

    public void sendTo(Context context) {
        if (status == 401) {
            context.header("WWW-Authenticate", "Bearer");
        }
        if (status == 429 || status == 503) {
            context.header("Retry-After", "1");
        }
        context.status(status)
                .contentType("application/problem+json")
                .result(Json.compact(json()).getBytes(UTF_8));
    }
}
