package dev.parley.provider.internal.entity;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.fixture.http.payload.HttpPayload;
import dev.parley.internal.json.Json;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.MatchedRoute;
import dev.parley.internal.text.PercentEncoding;
import dev.parley.internal.text.Text;
import dev.parley.provider.Entity;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Extracts a fixture's entities: one for each id in its path, outermost first, then its response's list elements. */
public final class FixtureEntityExtractor {
    private static final List<String> LIST_WRAPPER_KEYS =
            List.of("data", "items", "results", "content", "value", "records");

    private final StoredFixture fixture;
    private final Endpoint endpoint;
    private final List<Entity> extracted = new ArrayList<>();
    private final Map<String, String> parents = new LinkedHashMap<>();

    private FixtureEntityExtractor(StoredFixture fixture, Endpoint endpoint) {
        this.fixture = fixture;
        this.endpoint = endpoint;
    }

    public static List<Entity> extract(StoredFixture fixture, Endpoint endpoint) {
        FixtureEntityExtractor extractor = new FixtureEntityExtractor(fixture, endpoint);
        endpoint.spec().router().route(endpoint, fixture.request().path()).ifPresent(extractor::extractFromPath);
        return List.copyOf(extractor.extracted);
    }

    private void extractFromPath(MatchedRoute route) {
        List<String> segments = Text.split(endpoint.requestPath().replaceFirst("/$", ""), "/");
        int status = HttpPayload.of(fixture).status();
        String collection = "";
        for (int i = 1; i < segments.size(); i++) {
            String segment = segments.get(i);
            if (segment.indexOf('{') < 0) {
                collection = segment;
                continue;
            }
            String parameter = Text.before(Text.after(segment, '{'), '}');
            String id = PercentEncoding.decode(route.variables().getOrDefault(parameter, ""));
            boolean isTarget = i == segments.size() - 1;
            boolean isLastId = segments.stream().skip(i + 1L).noneMatch(later -> later.contains("{"));
            boolean mustBeAbsent = (isLastId && (status == 404 || status == 410)) || (isTarget && status == 201);
            if (!mustBeAbsent) {
                String template = String.join("/", segments.subList(0, i + 1));
                EntitySchema schema = EntitySchema.forPath(template, parameter, endpoint.spec());
                JsonNode fields = isTarget ? targetFields(schema, id) : schema.fillMissingFields(Json.object(), id);
                add(collection, id, parameter, fields);
            }
            parents.put(parameter, id);
        }
        if (isSuccessfulGet() && segments.get(segments.size() - 1).equals(collection)) {
            addListElements(collection);
        }
    }

    /** Leaves out the values that an update sets. Otherwise an update that does nothing would pass. */
    private JsonNode targetFields(EntitySchema schema, String id) {
        boolean isInResponse =
                isSuccessfulGet() || (isSuccess() && List.of("PUT", "PATCH").contains(endpoint.method()));
        ObjectNode fields = isInResponse ? EntitySchema.unwrap(body("response")) : Json.object();
        EntitySchema.unwrap(body("request")).fieldNames().forEachRemaining(fields::remove);
        boolean hadSecrets = fields.properties().removeIf(field -> isRedacted(field.getValue()));
        return isSuccessfulGet() && !fields.isEmpty() && !hadSecrets ? fields : schema.fillMissingFields(fields, id);
    }

    private void addListElements(String collection) {
        JsonNode body = body("response");
        Stream<JsonNode> named =
                Stream.of(body, body.path(collection), body.path("_embedded").path(collection));
        JsonNode list = Stream.concat(named, LIST_WRAPPER_KEYS.stream().map(body::path))
                .filter(JsonNode::isArray)
                .findFirst()
                .orElse(Json.array());
        for (JsonNode element : list) {
            if (element instanceof ObjectNode object) {
                ObjectNode fields = object.deepCopy();
                fields.properties().removeIf(field -> isRedacted(field.getValue()));
                add(collection, fields.hasNonNull("id") ? Json.text(fields.path("id")) : "", "", fields);
            }
        }
    }

    private void add(String collection, String id, String parameter, JsonNode fields) {
        extracted.add(new JsonBackedEntity(
                collection, id, parameter, Collections.unmodifiableMap(new LinkedHashMap<>(parents)), fields));
    }

    private JsonNode body(String message) {
        return fixture.document().path(message).path("body");
    }

    private boolean isSuccess() {
        return HttpPayload.of(fixture).status() / 100 == 2;
    }

    private boolean isSuccessfulGet() {
        return isSuccess() && endpoint.method().equals("GET");
    }

    private static boolean isRedacted(JsonNode value) {
        return value.asText().contains("[redacted");
    }
}
