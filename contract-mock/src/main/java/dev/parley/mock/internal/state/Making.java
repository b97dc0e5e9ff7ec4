package dev.parley.mock.internal.state;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.http.Headers;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.text.Percent;
import dev.parley.internal.wire.Accept;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Builds a complete resource from the fields that a test supplied. Optional fields that the test could have supplied
 * are omitted.
 */
record Making(Resources resources, Site site) {
    Held make(JsonNode id, long serial, ObjectNode given, boolean isSeeded) {
        return new Held(id, serial, site.address(), whole(id, serversOwn(id), given), given, isSeeded);
    }

    /** A replacement keeps only the fields that its request could not have set. */
    Held replace(Held old, ObjectNode given, Collection<String> settable) {
        ObjectNode kept = old.value().deepCopy();
        kept.remove(settable);
        if (settable.isEmpty()) {
            old.written().fieldNames().forEachRemaining(kept::remove);
        }
        return old.with(whole(old.id(), kept, given), given);
    }

    /** Adds the id and adapts the value to the response schema. Fields that only other operations declare are kept. */
    ObjectNode settled(JsonNode id, ObjectNode value) {
        Form form = site.form();
        ObjectNode settled = Json.object();
        form.idField().ifPresent(name -> settled.set(name, id));
        value.properties().forEach(field -> settled.putIfAbsent(field.getKey(), field.getValue()));
        form.schema()
                .map(schema -> resources.fitting.fit(settled, schema))
                .filter(JsonNode::isObject)
                .ifPresent(shown -> settled.setAll((ObjectNode) shown));
        return settled;
    }

    private ObjectNode whole(JsonNode id, ObjectNode base, ObjectNode given) {
        ObjectNode value = given.deepCopy();
        base.properties().forEach(field -> value.putIfAbsent(field.getKey(), field.getValue()));
        site.form()
                .shape()
                .ifPresent(shape -> site.form().fields().forEach(name -> {
                    JsonNode usual = shape.property(name).keyword("default");
                    if (!usual.isMissingNode() && shape.property(name).admits(usual)) {
                        value.putIfAbsent(name, usual);
                    }
                }));
        return settled(id, value.setAll(site.parentFields()));
    }

    /** Returns the fields that no request sets, such as {@code createdAt}, taken from the default response. */
    private ObjectNode serversOwn(JsonNode id) {
        Form form = site.form();
        Endpoint endpoint = form.shownBy().orElse(null);
        if (endpoint == null || form.fields().isEmpty()) {
            return Json.object();
        }
        int status = Shapes.success(endpoint, endpoint.method().equals("POST")).orElseThrow();
        JsonNode usual = resources
                .usual(endpoint, Optional.empty(), status, Accept.of(Headers.of()))
                .body()
                .map(body -> form.layout(body.content().schema().shape()).in(body.value()))
                .orElse(MissingNode.getInstance());
        String usualId = form.idField().map(name -> usual.path(name).asText()).orElse("");
        ObjectNode own = Json.object();
        // With several branches, the default response may belong to a different branch than the client intends.
        boolean hasBranches = form.shape().orElseThrow().schemas().stream()
                .anyMatch(schema -> Schema.CHOICES.stream()
                        .anyMatch(choice -> schema.children(choice).size() > 1));
        for (Map.Entry<String, JsonNode> field : usual.properties()) {
            if (!form.writable().contains(field.getKey()) && !hasBranches) {
                own.set(field.getKey(), relinked(field.getValue(), usualId, Percent.encode(Json.text(id))));
            }
        }
        return own;
    }

    /** A self link from an example must point to this resource. */
    private static JsonNode relinked(JsonNode value, String usualId, String id) {
        if (value.isTextual() && !usualId.isEmpty()) {
            return TextNode.valueOf(value.asText()
                    .replaceAll("/" + Pattern.quote(usualId) + "(?![\\w-])", Matcher.quoteReplacement("/" + id)));
        }
        JsonNode copy = value.deepCopy();
        copy.properties().forEach(field -> field.setValue(relinked(field.getValue(), usualId, id)));
        return copy;
    }
}
