package dev.parley.internal.spec;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.document.Node;
import dev.parley.internal.document.SpecFlaw;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.Direction;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.text.Percent;
import dev.parley.internal.wire.MediaType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Reads the bodies that one operation declares, from OpenAPI 3's {@code content} or from Swagger's parameters,
 * {@code consumes} and {@code produces}.
 */
final class Contents {
    private final OpenApi spec;
    private final Node operation;

    Contents(OpenApi spec, Node operation) {
        this.spec = spec;
        this.operation = operation;
    }

    Optional<RequestBody> requestBody(List<Node> parameters) {
        if (spec.isSwagger()) {
            return swaggerBody(parameters);
        }
        Node body = operation.get("requestBody").resolved();
        return body.value().isObject()
                ? Optional.of(
                        new RequestBody(body.flag("required"), of(spec, body.get("content"), Direction.REQUEST), body))
                : Optional.empty();
    }

    List<Content> ofResponse(Node response) {
        if (!spec.isSwagger()) {
            return of(spec, response.get("content"), Direction.RESPONSE);
        }
        List<Content> contents = new ArrayList<>();
        if (response.has("schema") || !response.get("examples").value().isEmpty()) {
            Schema schema = spec.schemas().at(response.get("schema"), Direction.RESPONSE);
            for (MediaType type : swaggerTypes("produces", "application/json")) {
                Map<String, JsonNode> example = new HashMap<>();
                response.get("examples").members().stream()
                        .filter(given -> type.fit(MediaType.parse(given.key())) > 0)
                        .forEach(given -> example.putIfAbsent("", given.value()));
                contents.add(new Content(type, schema, Map.of(), () -> example, response));
            }
        }
        return List.copyOf(contents);
    }

    List<Parameter> headersOf(Node owner) {
        return headers(spec, owner, Direction.RESPONSE);
    }

    static List<Content> of(OpenApi spec, Node content, Direction direction) {
        List<Content> contents = new ArrayList<>();
        for (Node entry : content.resolved().members()) {
            Node media = entry.resolved();
            Schema schema = spec.schemas().at(wholeSchema(media), direction);
            Map<String, Content.Encoding> encodings = new HashMap<>();
            media.get("encoding")
                    .members()
                    .forEach(field -> encodings.put(field.key(), encoding(spec, field, direction)));
            contents.add(new Content(MediaType.parse(entry.key()), schema, encodings, () -> examples(media), media));
        }
        return List.copyOf(contents);
    }

    static Map<String, JsonNode> examples(Node owner) {
        Map<String, JsonNode> examples = new LinkedHashMap<>();
        if (owner.has("example")) {
            examples.put("", owner.value().get("example"));
        }
        for (Node entry : owner.get("examples").members()) {
            try {
                Node example = entry.resolved();
                Node value = example.get(
                        example.has("dataValue") ? "dataValue" : example.has("value") ? "value" : "serializedValue");
                if (value.exists()) {
                    examples.put(entry.key(), value.value());
                }
            } catch (SpecFlaw warnedOf) {
                // The operation still works without this example.
            }
        }
        return Collections.unmodifiableMap(examples);
    }

    private static Node wholeSchema(Node media) {
        if (!media.has("itemSchema")) {
            return media.get("schema");
        }
        ObjectNode sequence = Json.object().put("type", "array").set("items", referenceTo(media.get("itemSchema")));
        if (media.has("schema")) {
            sequence.putArray("allOf").add(referenceTo(media.get("schema")));
        }
        return media.standIn(sequence);
    }

    private static ObjectNode referenceTo(Node node) {
        return Json.object().put("$ref", node.document().uri() + "#" + Percent.encode(node.pointer(), "/"));
    }

    private static Content.Encoding encoding(OpenApi spec, Node field, Direction direction) {
        Style style = Style.of(field, Place.QUERY);
        boolean isStyled = spec.isSwagger() || field.has("style") || field.has("explode") || field.has("allowReserved");
        return new Content.Encoding(
                MediaType.parseList(field.text("contentType")),
                isStyled,
                style,
                Style.explodes(field, style),
                headers(spec, field, direction));
    }

    private static List<Parameter> headers(OpenApi spec, Node owner, Direction direction) {
        return owner.get("headers").resolved().members().stream()
                .filter(header -> !header.key().equalsIgnoreCase("Content-Type"))
                .map(header -> Parameter.read(spec, header.resolved(), header.key(), Place.HEADER, direction))
                .toList();
    }

    private Optional<RequestBody> swaggerBody(List<Node> parameters) {
        for (Node parameter : parameters) {
            if (parameter.text("in").equals("body")) {
                Schema schema = spec.schemas().at(parameter.get("schema"), Direction.REQUEST);
                return Optional.of(body(
                        parameter,
                        parameter.flag("required"),
                        swaggerTypes("consumes", "application/json"),
                        schema,
                        Map.of()));
            }
        }
        List<Node> fields = parameters.stream()
                .filter(parameter -> parameter.text("in").equals("formData"))
                .toList();
        return fields.isEmpty() ? Optional.empty() : Optional.of(swaggerForm(fields));
    }

    /** Swagger lists the fields of a form as parameters. They become the properties of one object. */
    private RequestBody swaggerForm(List<Node> fields) {
        ObjectNode form = Json.object().put("type", "object");
        ObjectNode properties = form.putObject("properties");
        ArrayNode required = form.putArray("required");
        Map<String, Content.Encoding> encodings = new HashMap<>();
        for (Node field : fields) {
            properties.set(field.text("name"), referenceTo(field));
            encodings.put(field.text("name"), encoding(spec, field, Direction.REQUEST));
            if (field.flag("required")) {
                required.add(field.text("name"));
            }
        }
        List<MediaType> types = swaggerTypes("consumes", "").stream()
                .filter(type -> type.isForm() || type.isMultipart())
                .toList();
        if (types.isEmpty()) {
            boolean hasFile =
                    fields.stream().anyMatch(field -> field.text("type").equals("file"));
            types = MediaType.parseList(
                    hasFile ? "multipart/form-data" : "application/x-www-form-urlencoded, multipart/form-data");
        }
        Node place = fields.get(0);
        return body(
                place,
                !required.isEmpty(),
                types,
                spec.schemas().at(place.standIn(form), Direction.REQUEST),
                encodings);
    }

    private static RequestBody body(
            Node place,
            boolean required,
            List<MediaType> types,
            Schema schema,
            Map<String, Content.Encoding> encodings) {
        return new RequestBody(
                required,
                types.stream()
                        .map(type -> new Content(type, schema, encodings, Map::of, place))
                        .toList(),
                place);
    }

    private List<MediaType> swaggerTypes(String field, String otherwise) {
        List<MediaType> types = new ArrayList<>();
        (operation.has(field) ? operation : spec.documents().root())
                .get(field)
                .value()
                .forEach(type -> types.add(MediaType.parse(type.asText())));
        return types.isEmpty() ? MediaType.parseList(otherwise) : types;
    }
}
