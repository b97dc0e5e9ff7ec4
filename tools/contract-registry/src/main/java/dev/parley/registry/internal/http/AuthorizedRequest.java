package dev.parley.registry.internal.http;

import static dev.parley.registry.internal.http.HttpProblemException.malformed;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.InputLimits;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.MalformedTextException;
import dev.parley.internal.offline.StoreFactory;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.store.Store;
import dev.parley.internal.text.Text;
import dev.parley.registry.internal.access.AuthenticatedCaller;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.Objects;
import java.util.Optional;

/** An authenticated and authorized HTTP request. Its project's store is restricted to the caller's permissions. */
public record AuthorizedRequest(Context context, AuthenticatedCaller caller, ProjectContext project) {
    public static final int MAX_PAGE_SIZE = 1_000;

    private static final int DEFAULT_PAGE_SIZE = 100;

    public Store store() {
        return StoreFactory.open(project);
    }

    public RegistryResourceLookup lookup() {
        return new RegistryResourceLookup(store());
    }

    /** Returns a query parameter, or empty if it is missing or has no value. */
    public Optional<String> query(String name) {
        return Optional.ofNullable(context.queryParam(name)).filter(value -> !value.isEmpty());
    }

    /** The page size that {@code limit} asks for. */
    public int limit() {
        String limit = query("limit").orElse(Integer.toString(DEFAULT_PAGE_SIZE));
        if (!limit.matches("[1-9]\\d{0,3}") || Integer.parseInt(limit) > MAX_PAGE_SIZE) {
            throw malformed("\"limit\" must be a whole number from 1 to " + MAX_PAGE_SIZE + ".");
        }
        return Integer.parseInt(limit);
    }

    /** The body, which must be a JSON object. */
    public ObjectNode body() {
        String type = Text.before(Objects.toString(context.contentType(), ""), ';');
        if (!type.strip().equalsIgnoreCase("application/json")) {
            throw new HttpProblemException(415, "not-json", "Send the body as application/json.");
        }
        try {
            byte[] bytes =
                    InputLimits.readAtMost(InputLimits.BODY_BYTES, context.req().getInputStream(), "The body");
            if (Json.parse(bytes) instanceof ObjectNode object) {
                return object;
            }
            throw malformed("The body must be a JSON object.");
        } catch (MalformedTextException e) {
            throw malformed("The body has " + e.getMessage() + ".");
        } catch (IOException e) {
            throw malformed("The body ended too early. Send it again.");
        }
    }

    /** Responds with JSON text. The status is 200, unless another was set. */
    public void respond(String json) {
        context.contentType("application/json").result(json.getBytes(UTF_8));
    }
}
