package dev.parley.provider.internal.state;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.http.Headers;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.InputLimitException;
import dev.parley.internal.json.JavaJsonConverter;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.MalformedTextException;
import dev.parley.provider.Entity;
import dev.parley.provider.ProviderState;
import dev.parley.provider.State;
import dev.parley.provider.internal.http.NoResponseException;
import dev.parley.provider.internal.http.ProviderHttpClient;
import dev.parley.provider.internal.http.ProviderUrl;
import java.util.Set;
import java.util.function.Predicate;

/** Sets up states by posting them to a URL as Pact's verifier does, so the provider can be in any language. */
public record HttpStateHandler(ProviderUrl address, Headers headers, ProviderHttpClient client, boolean postsEntities)
        implements ProviderStateHandler {
    @Override
    public ObjectNode setUp(ProviderState state) {
        Response response;
        try {
            response = post(state, "setup");
        } catch (StateChangeException e) {
            // A set-up that failed halfway may have left data behind.
            state.cleanUp(() -> post(state, "teardown"));
            throw e;
        }
        state.cleanUp(() -> post(state, "teardown"));
        ObjectNode values = parseValues(response);
        // A response such as {"status": "ok"} must not replace a query parameter that happens to have the same name.
        Set<String> params =
                state.name().equals(State.ANY) ? Set.of() : state.params().keySet();
        Predicate<String> isInQuery =
                key -> !state.fixture().request().query(key).isEmpty();
        values.properties().removeIf(value -> !params.contains(value.getKey()) && isInQuery.test(value.getKey()));
        return values;
    }

    @Override
    public String toString() {
        return address.toString();
    }

    private Response post(ProviderState state, String action) {
        ObjectNode body = Json.object().put("state", state.name());
        body.set("params", JavaJsonConverter.toJson(state.params()));
        if (postsEntities) {
            ArrayNode entities = body.putArray("entities");
            for (Entity entity : state.entities()) {
                ObjectNode json = entities.addObject()
                        .put("collection", entity.collection())
                        .put("id", entity.id())
                        .put("parameter", entity.parameter());
                json.set("parents", JavaJsonConverter.toJson(entity.parents()));
                json.set("fields", JavaJsonConverter.toJson(entity.fields()));
            }
        }
        Request request = Request.of("POST", address.target())
                .withHeaders(headers)
                .withBody("application/json", Json.compact(body.put("action", action)));
        try {
            Response response = client.send(address, request);
            if (response.status() / 100 != 2) {
                throw new StateChangeException("responded to " + action + " with status " + response.status());
            }
            return response;
        } catch (NoResponseException e) {
            throw new StateChangeException("was expected to respond to " + action + ", but gave " + e.getMessage());
        }
    }

    /** Many state endpoints return "OK" or an empty body. Only a JSON object contains values. */
    private static ObjectNode parseValues(Response response) {
        try {
            String text = response.bodyText().strip();
            return text.startsWith("{") ? (ObjectNode) Json.parse(text) : Json.object();
        } catch (MalformedTextException | InputLimitException e) {
            throw new StateChangeException("responded to setup with values that cannot be read: " + e.getMessage());
        }
    }

    /** The state endpoint is up but did not perform the action. The message is shown after its URL. */
    static final class StateChangeException extends RuntimeException {
        private static final long serialVersionUID = 1L;

        StateChangeException(String message) {
            super(message);
        }
    }
}
