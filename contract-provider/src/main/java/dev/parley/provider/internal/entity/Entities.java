package dev.parley.provider.internal.entity;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.json.Json;
import dev.parley.internal.routing.Route;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.text.Percent;
import dev.parley.internal.text.Text;
import dev.parley.provider.Entity;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Extracts the entities from a fixture: one for each id in its path, outermost first, then the elements of a list in
 * its response.
 */
public final class Entities {
    private static final List<String> ENVELOPES = List.of("data", "items", "results", "content", "value", "records");

    private final StoredFixture fixture;
    private final Endpoint endpoint;
    private final List<Entity> found = new ArrayList<>();
    private final Map<String, String> parents = new LinkedHashMap<>();

    private Entities(StoredFixture fixture, Endpoint endpoint) {
        this.fixture = fixture;
        this.endpoint = endpoint;
    }

    public static List<Entity> of(StoredFixture fixture, Endpoint endpoint) {
        Entities entities = new Entities(fixture, endpoint);
        endpoint.spec().router().route(endpoint, fixture.request().path()).ifPresent(entities::walk);
        return List.copyOf(entities.found);
    }

    private void walk(Route route) {
        List<String> segments = Text.split(endpoint.wirePath().replaceFirst("/$", ""), "/");
        String collection = "";
        for (int i = 1; i < segments.size(); i++) {
            String segment = segments.get(i);
            if (segment.indexOf('{') < 0) {
                collection = segment;
                continue;
            }
            String parameter = Text.before(Text.after(segment, '{'), '}');
            String id = Percent.decode(route.variables().getOrDefault(parameter, ""));
            boolean isTarget = i == segments.size() - 1;
            boolean isLastId =
                    String.join("", segments.subList(i + 1, segments.size())).indexOf('{') < 0;
            if (!(isLastId && isGone()) && !(isTarget && isCreated())) {
                Resource resource =
                        Resource.at(String.join("/", segments.subList(0, i + 1)), parameter, endpoint.spec());
                add(collection, id, parameter, isTarget ? target(resource, id) : resource.completed(Json.object(), id));
            }
            parents.put(parameter, id);
        }
        if (isRead() && segments.get(segments.size() - 1).equals(collection)) {
            addElements(collection);
        }
    }

    /**
     * For an update, the entity leaves out the values that the request sets. Otherwise an update that does nothing
     * would pass.
     */
    private JsonNode target(Resource resource, String id) {
        boolean isShown = isRead() || (isSuccess() && List.of("PUT", "PATCH").contains(endpoint.method()));
        ObjectNode shown = isShown ? Resource.unwrapped(body("response")) : Json.object();
        Resource.unwrapped(body("request")).fieldNames().forEachRemaining(shown::remove);
        boolean hadSecrets = shown.properties().removeIf(field -> isRedacted(field.getValue()));
        return isRead() && !shown.isEmpty() && !hadSecrets ? shown : resource.completed(shown, id);
    }

    private void addElements(String collection) {
        JsonNode body = body("response");
        JsonNode list = Stream.concat(
                        Stream.of(
                                body,
                                body.path(collection),
                                body.path("_embedded").path(collection)),
                        ENVELOPES.stream().map(body::path))
                .filter(JsonNode::isArray)
                .findFirst()
                .orElse(Json.array());
        for (JsonNode element : list) {
            if (element instanceof ObjectNode object) {
                ObjectNode shown = object.deepCopy();
                shown.properties().removeIf(field -> isRedacted(field.getValue()));
                add(collection, shown.hasNonNull("id") ? Json.text(shown.path("id")) : "", "", shown);
            }
        }
    }

    private void add(String collection, String id, String parameter, JsonNode fields) {
        found.add(new ImpliedEntity(
                collection, id, parameter, Collections.unmodifiableMap(new LinkedHashMap<>(parents)), fields));
    }

    private JsonNode body(String message) {
        return fixture.document().path(message).path("body");
    }

    private boolean isSuccess() {
        return fixture.responseStatus() / 100 == 2;
    }

    private boolean isRead() {
        return isSuccess() && endpoint.method().equals("GET");
    }

    private boolean isGone() {
        return fixture.responseStatus() == 404 || fixture.responseStatus() == 410;
    }

    private boolean isCreated() {
        return fixture.responseStatus() == 201;
    }

    private static boolean isRedacted(JsonNode value) {
        return value.asText().contains("[redacted");
    }
}
