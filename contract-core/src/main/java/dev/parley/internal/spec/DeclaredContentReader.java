package dev.parley.internal.spec;

import static dev.parley.internal.schema.MessageDirection.REQUEST;
import static dev.parley.internal.schema.MessageDirection.RESPONSE;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.Lazy;
import dev.parley.internal.document.InvalidSpecException;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.http.MediaType;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.MessageDirection;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.spec.DeclaredContent.Encoding;
import dev.parley.internal.text.PercentEncoding;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads an operation's bodies from {@code content}, or Swagger's parameters, {@code consumes} and {@code produces}. */
record DeclaredContentReader(OpenApiSpec spec, SpecNode operation) {

    Optional<DeclaredRequestBody> requestBody(List<SpecNode> parameters) {
        if (spec.isSwagger()) {
            return swaggerBody(parameters);
        }
        SpecNode body = operation.get("requestBody").resolved();
        if (!body.value().isObject()) {
            return Optional.empty();
        }
        return Optional.of(
                new DeclaredRequestBody(body.flag("required"), of(spec, body.get("content"), REQUEST), body));
    }

    List<DeclaredContent> ofResponse(SpecNode response) {
        if (!spec.isSwagger()) {
            return of(spec, response.get("content"), RESPONSE);
        }
        List<DeclaredContent> contents = new ArrayList<>();
        if (response.has("schema") || !response.get("examples").value().isEmpty()) {
            Schema schema = spec.schemas().at(response.get("schema"), RESPONSE);
            for (MediaType type : swaggerMediaTypes("produces", "application/json")) {
                Map<String, JsonNode> example = new HashMap<>();
                response.get("examples").members().stream()
                        .filter(given -> type.matchScore(MediaType.parse(given.key())) > 0)
                        .forEach(given -> example.putIfAbsent("", given.value()));
                contents.add(new DeclaredContent(type, schema, Map.of(), new Lazy<>(() -> example), response));
            }
        }
        return List.copyOf(contents);
    }

    List<Parameter> headersOf(SpecNode owner) {
        return headers(spec, owner, RESPONSE);
    }

    static List<DeclaredContent> of(OpenApiSpec spec, SpecNode content, MessageDirection direction) {
        List<DeclaredContent> contents = new ArrayList<>();
        for (SpecNode entry : content.resolved().members()) {
            SpecNode media = entry.resolved();
            Schema schema = spec.schemas().at(bodySchema(media), direction);
            Map<String, Encoding> encodings = new HashMap<>();
            for (SpecNode field : media.get("encoding").members()) {
                encodings.put(field.key(), encoding(spec, field, direction));
            }
            MediaType type = MediaType.parse(entry.key());
            contents.add(new DeclaredContent(type, schema, encodings, new Lazy<>(() -> examples(media)), media));
        }
        return List.copyOf(contents);
    }

    static Map<String, JsonNode> examples(SpecNode owner) {
        Map<String, JsonNode> examples = new LinkedHashMap<>();
        if (owner.has("example")) {
            examples.put("", owner.value().get("example"));
        }
        for (SpecNode entry : owner.get("examples").members()) {
            try {
                SpecNode example = entry.resolved();
                SpecNode value = example.get(
                        example.has("dataValue") ? "dataValue" : example.has("value") ? "value" : "serializedValue");
                if (value.exists()) {
                    examples.put(entry.key(), value.value());
                }
            } catch (InvalidSpecException alreadyReported) {
                // The operation still works without this example.
            }
        }
        return Collections.unmodifiableMap(examples);
    }

    private static SpecNode bodySchema(SpecNode media) {
        if (!media.has("itemSchema")) {
            return media.get("schema");
        }
        ObjectNode sequence = Json.object().put("type", "array").set("items", referenceTo(media.get("itemSchema")));
        if (media.has("schema")) {
            sequence.putArray("allOf").add(referenceTo(media.get("schema")));
        }
        return media.withValue(sequence);
    }

    private static ObjectNode referenceTo(SpecNode node) {
        return Json.object().put("$ref", node.document().uri() + "#" + PercentEncoding.encode(node.pointer(), "/"));
    }

    private static Encoding encoding(OpenApiSpec spec, SpecNode field, MessageDirection direction) {
        ParameterStyle style = ParameterStyle.of(field, ParameterLocation.QUERY);
        boolean isStyled = spec.isSwagger() || field.has("style") || field.has("explode") || field.has("allowReserved");
        List<MediaType> types = MediaType.parseList(field.text("contentType"));
        return new Encoding(
                types, isStyled, style, ParameterStyle.explodes(field, style), headers(spec, field, direction));
    }

    private static List<Parameter> headers(OpenApiSpec spec, SpecNode owner, MessageDirection direction) {
        return owner.get("headers").resolved().members().stream()
                .filter(header -> !header.key().equalsIgnoreCase("Content-Type"))
                .map(header ->
                        Parameter.read(spec, header.resolved(), header.key(), ParameterLocation.HEADER, direction))
                .toList();
    }

    private Optional<DeclaredRequestBody> swaggerBody(List<SpecNode> parameters) {
        for (SpecNode parameter : parameters) {
            if (parameter.text("in").equals("body")) {
                Schema schema = spec.schemas().at(parameter.get("schema"), REQUEST);
                List<MediaType> types = swaggerMediaTypes("consumes", "application/json");
                return Optional.of(body(parameter, parameter.flag("required"), types, schema, Map.of()));
            }
        }
        List<SpecNode> fields = parameters.stream()
                .filter(parameter -> parameter.text("in").equals("formData"))
                .toList();
        return fields.isEmpty() ? Optional.empty() : Optional.of(swaggerForm(fields));
    }

    /** Swagger lists the fields of a form as parameters. They become the properties of one object. */
    private DeclaredRequestBody swaggerForm(List<SpecNode> fields) {
        ObjectNode form = Json.object().put("type", "object");
        ObjectNode properties = form.putObject("properties");
        ArrayNode required = form.putArray("required");
        Map<String, Encoding> encodings = new HashMap<>();
        for (SpecNode field : fields) {
            properties.set(field.text("name"), referenceTo(field));
            encodings.put(field.text("name"), encoding(spec, field, REQUEST));
            if (field.flag("required")) {
                required.add(field.text("name"));
            }
        }
        List<MediaType> types = swaggerMediaTypes("consumes", "").stream()
                .filter(type -> type.isForm() || type.isMultipart())
                .toList();
        if (types.isEmpty()) {
            boolean hasFile =
                    fields.stream().anyMatch(field -> field.text("type").equals("file"));
            types = MediaType.parseList(
                    hasFile ? "multipart/form-data" : "application/x-www-form-urlencoded, multipart/form-data");
        }
        SpecNode node = fields.get(0);
        Schema schema = spec.schemas().at(node.withValue(form), REQUEST);
        return body(node, !required.isEmpty(), types, schema, encodings);
    }

    private static DeclaredRequestBody body(
            SpecNode node, boolean required, List<MediaType> types, Schema schema, Map<String, Encoding> encodings) {
        List<DeclaredContent> contents = types.stream()
                .map(type -> new DeclaredContent(type, schema, encodings, new Lazy<>(Map::of), node))
                .toList();
        return new DeclaredRequestBody(required, contents, node);
    }

    private List<MediaType> swaggerMediaTypes(String field, String fallback) {
        List<MediaType> types = new ArrayList<>();
        SpecNode owner = operation.has(field) ? operation : operation.specRoot();
        owner.get(field).value().forEach(type -> types.add(MediaType.parse(type.asText())));
        return types.isEmpty() ? MediaType.parseList(fallback) : types;
    }
}
