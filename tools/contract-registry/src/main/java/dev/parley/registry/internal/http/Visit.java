package dev.parley.registry.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.Limits;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.Malformed;
import dev.parley.internal.store.Store;
import dev.parley.internal.text.Text;
import dev.parley.registry.internal.access.Caller;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.Objects;
import java.util.Optional;

/**
 * An HTTP request that has passed authentication and authorization.
 *
 * @param store the store, restricted to this caller's permissions
 */
public record Visit(Context context, Caller caller, Store store) {
    public static final int LARGEST_PAGE = 1_000;

    private static final int USUAL_PAGE = 100;

    /** Returns a query parameter, or empty if it is missing or has no value. */
    public Optional<String> query(String name) {
        return Optional.ofNullable(context.queryParam(name)).filter(value -> !value.isEmpty());
    }

    /** The page size that {@code limit} asks for. */
    public int limit() {
        String limit = query("limit").orElse(Integer.toString(USUAL_PAGE));
        if (!limit.matches("[1-9]\\d{0,3}") || Integer.parseInt(limit) > LARGEST_PAGE) {
            throw Problem.malformed("\"limit\" must be a whole number from 1 to " + LARGEST_PAGE + ".");
        }
        return Integer.parseInt(limit);
    }

    /** The body, which must be a JSON object. */
    public ObjectNode body() {
        if (!Text.before(Objects.toString(context.contentType(), ""), ';')
                .strip()
                .equalsIgnoreCase("application/json")) {
            throw new Problem(415, "not-json", "Send the body as application/json.");
        }
        try {
            if (Json.parse(Limits.readAtMost(Limits.BODY_BYTES, context.req().getInputStream(), "The body"))
                    instanceof ObjectNode object) {
                return object;
            }
            throw Problem.malformed("The body must be a JSON object.");
        } catch (Malformed e) {
            throw Problem.malformed("The body has " + e.getMessage() + ".");
        } catch (IOException e) {
            throw Problem.malformed("The body ended too early. Send it again.");
        }
    }

    public void reply(JsonNode value) {
        reply(200, value);
    }

    public void reply(int status, JsonNode value) {
        replyJson(status, Json.compact(value));
    }

    /** Responds with JSON that is already serialized. */
    public void replyJson(int status, String json) {
        context.status(status).contentType("application/json").result(json.getBytes(UTF_8));
    }
}
