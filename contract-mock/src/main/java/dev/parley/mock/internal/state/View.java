package dev.parley.mock.internal.state;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.Shape;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Renders a stored resource at one location in a response body. */
record View(Form form, Layout layout, Fitting fitting) {
    static View of(Form form, Shape shape, Fitting fitting) {
        return new View(form, form.layout(shape), fitting);
    }

    /** Returns the path of the id, relative to the rendered value. Empty if the response has no id. */
    Optional<List<String>> idPath() {
        if (!Shapes.mayBeObject(layout.shape())) {
            return Optional.of(layout.path()).filter(path -> isBareId());
        }
        return idField()
                .map(name ->
                        Stream.concat(layout.path().stream(), Stream.of(name)).toList());
    }

    /** @param template the stateless response value, which supplies the fields that are not part of the resource */
    JsonNode show(Held held, JsonNode usual) {
        Shape shape = layout.shape();
        if (!Shapes.mayBeObject(shape)) {
            return isBareId() ? Shapes.typed(held.id(), shape).orElse(usual) : usual;
        }
        ObjectNode value = Json.object().setAll(held.value());
        for (Map.Entry<String, JsonNode> field : layout.in(usual).properties()) {
            if (!form.fields().contains(field.getKey()) && !form.writable().contains(field.getKey())) {
                value.putIfAbsent(
                        field.getKey(),
                        field.getValue().isBoolean() && Envelope.isGoodNews(field.getKey())
                                ? BooleanNode.TRUE
                                : field.getValue());
            }
        }
        idField()
                .ifPresent(name -> Shapes.typed(held.id(), shape.property(name)).ifPresent(id -> value.set(name, id)));
        return layout.around(
                Shapes.schemaOf(shape).map(schema -> fitting.fit(value, schema)).orElse(value));
    }

    /** Returns the rendered fields that the test wrote, without nulls. The provider must send them too. */
    JsonNode written(Held held, JsonNode shown) {
        return layout.around(shared(held.written(), layout.in(shown)));
    }

    private static JsonNode shared(JsonNode written, JsonNode shown) {
        if (written.isArray() && shown.isArray()) {
            ArrayNode items = Json.array();
            for (int i = 0; i < Math.min(written.size(), shown.size()); i++) {
                items.add(shared(written.get(i), shown.get(i)));
            }
            return items;
        }
        if (!written.isObject() || !shown.isObject()) {
            return shown;
        }
        ObjectNode both = Json.object();
        for (Map.Entry<String, JsonNode> field : written.properties()) {
            JsonNode value = shown.path(field.getKey());
            if (!value.isNull() && value.getNodeType() == field.getValue().getNodeType()) {
                both.set(field.getKey(), shared(field.getValue(), value));
            }
        }
        return both;
    }

    private Optional<String> idField() {
        Set<String> names = layout.shape().propertyNames();
        return form.idField()
                .filter(name -> names.isEmpty() || names.contains(name))
                .or(() -> form.idAmong(names).filter(name -> !form.writable().contains(name)));
    }

    private boolean isBareId() {
        Shape shape = layout.shape();
        return !shape.isBinary() && (shape.mayBe("integer") || shape.mayBe("string"));
    }
}
