package dev.parley.mock.internal.probe;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.http.Response;
import dev.parley.internal.fixture.http.sequence.RecordedInteraction;
import dev.parley.internal.json.JsonPath;
import dev.parley.mock.internal.expectations.FieldPresence;
import dev.parley.mock.internal.expectations.ParsedResponse;
import dev.parley.mock.internal.probe.ProbedField.ResponseKey;
import java.util.Collection;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** The fields that the mocks remove or set to null in one probe rerun. */
public final class ProbeMutation {
    private final Set<ProbedField> removed;
    private final Set<ProbedField> nulled;
    private final Set<ResponseKey> requestedResponses = ConcurrentHashMap.newKeySet();
    private volatile boolean isCancelled;

    ProbeMutation(Collection<ProbedField> removed, Collection<ProbedField> nulled) {
        this.removed = Set.copyOf(removed);
        this.nulled = Set.copyOf(nulled);
    }

    /** Makes the mocks drop every further connection, which ends a test that would call them forever. */
    public void cancel() {
        isCancelled = true;
    }

    public boolean isCancelled() {
        return isCancelled;
    }

    /** Returns the response with the fields removed or set to null, even required ones, so it may violate the spec. */
    public Response mutate(String provider, RecordedInteraction interaction) {
        ParsedResponse parsed = ParsedResponse.of(interaction).orElse(null);
        if (parsed == null) {
            return interaction.response();
        }
        ResponseKey key = ResponseKey.of(provider, parsed);
        requestedResponses.add(key);
        JsonNode body = parsed.value().deepCopy();
        removed.stream()
                .filter(field -> field.responseKey().equals(key))
                .forEach(field -> edit(body, field.path(), ProbeMutation::remove));
        nulled.stream()
                .filter(field -> field.responseKey().equals(key))
                .forEach(field -> edit(body, field.path(), ProbeMutation::nullify));
        return parsed.responseWith(body);
    }

    Set<ResponseKey> requestedResponses() {
        return requestedResponses;
    }

    private static void edit(JsonNode value, JsonPath path, BiConsumer<JsonNode, Object> change) {
        if (path.length() == 1) {
            change.accept(value, path.step(0));
        } else {
            FieldPresence.children(value, path.step(0)).forEach(child -> edit(child, path.withoutFirst(), change));
        }
    }

    private static void remove(JsonNode parent, Object step) {
        if (parent instanceof ObjectNode object && step instanceof String key) {
            object.remove(key);
        } else if (parent instanceof ArrayNode array && step instanceof Integer) {
            array.removeAll();
        }
    }

    private static void nullify(JsonNode parent, Object step) {
        if (parent instanceof ObjectNode object && step instanceof String key && object.has(key)) {
            object.putNull(key);
        } else if (parent instanceof ArrayNode array && step instanceof Integer) {
            IntStream.range(0, array.size()).forEach(i -> array.set(i, NullNode.instance));
        }
    }
}
