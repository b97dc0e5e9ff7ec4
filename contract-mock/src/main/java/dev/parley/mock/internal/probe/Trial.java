package dev.parley.mock.internal.probe;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.http.Response;
import dev.parley.internal.fixture.Interaction;
import dev.parley.mock.internal.needs.Parsed;
import dev.parley.mock.internal.needs.Presence;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** The fields that the mocks remove or set to null in one probe rerun. */
public final class Trial {
    private final Set<Field> removed;
    private final Set<Field> nulled;
    private final Set<Subject> asked = ConcurrentHashMap.newKeySet();
    private volatile boolean isCancelled;

    Trial(Collection<Field> removed, Collection<Field> nulled) {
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

    /**
     * Returns the response with the fields removed or set to null. It may violate the spec, because required fields are
     * removed too.
     */
    public Response thinned(String provider, Interaction interaction) {
        Parsed answer = Parsed.of(interaction).orElse(null);
        if (answer == null) {
            return interaction.response();
        }
        Subject subject = Subject.of(provider, answer);
        asked.add(subject);
        JsonNode body = answer.body().value().deepCopy();
        removed.stream()
                .filter(field -> field.subject().equals(subject))
                .forEach(field -> edit(body, field.place(), Trial::remove));
        nulled.stream()
                .filter(field -> field.subject().equals(subject))
                .forEach(field -> edit(body, field.place(), Trial::nullify));
        return answer.responseWith(body);
    }

    Set<Subject> asked() {
        return asked;
    }

    private static void edit(JsonNode value, List<Object> place, BiConsumer<JsonNode, Object> change) {
        if (place.size() == 1) {
            change.accept(value, place.get(0));
        } else {
            Presence.children(value, place.get(0))
                    .forEach(child -> edit(child, place.subList(1, place.size()), change));
        }
    }

    private static void remove(JsonNode holder, Object step) {
        if (holder instanceof ObjectNode object && step instanceof String key) {
            object.remove(key);
        } else if (holder instanceof ArrayNode array && step instanceof Integer) {
            array.removeAll();
        }
    }

    private static void nullify(JsonNode holder, Object step) {
        if (holder instanceof ObjectNode object && step instanceof String key && object.has(key)) {
            object.putNull(key);
        } else if (holder instanceof ArrayNode array && step instanceof Integer) {
            IntStream.range(0, array.size()).forEach(i -> array.set(i, NullNode.instance));
        }
    }
}
