package dev.parley.interop.internal.convert;

import static dev.parley.interop.internal.convert.OpenApiObjectKind.SCHEMA;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.http.MediaType;
import dev.parley.internal.json.Json;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Converts Swagger's body parameters, form parameters and responses. A shared one gets its media types from the
 * operation that uses it, so it becomes one component for each list of media types.
 */
final class SwaggerBodyConverter {
    private static final String JSON = "application/json";

    private final SpecVersionConverter converter;
    private final SpecNode root;
    private final SwaggerParameterConverter parameters;
    private final Set<SpecNode> used = new HashSet<>();

    SwaggerBodyConverter(SpecVersionConverter converter, SpecNode root) {
        this.converter = converter;
        this.root = root;
        this.parameters = new SwaggerParameterConverter(converter);
    }

    static boolean isBody(SpecNode parameter) {
        return parameter.text("in").matches("body|formData");
    }

    /**
     * Returns the request body that these parameters describe, if any. {@code name} is the name prefix for a schema
     * that must become a component.
     */
    Optional<JsonNode> convertRequestBody(SpecNode operation, List<SpecNode> entries, String name) {
        List<SpecNode> fields = entries.stream()
                .map(SpecNode::resolved)
                .filter(field -> field.text("in").equals("formData"))
                .toList();
        for (SpecNode entry : entries) {
            if (entry.resolved().text("in").equals("body")) {
                fields.forEach(field -> converter.warn(
                        field, "An operation cannot have both a body and a form, so this field is left out."));
                List<String> types = mediaTypes(operation, "consumes", List.of(JSON));
                return Optional.of(
                        entry.isReference()
                                ? sharedBody(entry.resolved(), types)
                                : convertBodyParameter(entry, types, name + "Request"));
            }
        }
        return fields.isEmpty() ? Optional.empty() : Optional.of(convertForm(operation, fields, name + "Form"));
    }

    JsonNode convertResponse(SpecNode operation, SpecNode entry, String name) {
        List<String> types = mediaTypes(operation, "produces", List.of(JSON));
        return entry.isReference()
                ? sharedResponse(entry.resolved(), types)
                : convertResponse(entry, types, name + "Response" + entry.key());
    }

    /** Adds the shared bodies and responses that no operation uses. */
    void addUnused() {
        for (SpecNode parameter : root.get("parameters").resolved().members()) {
            if (parameter.resolved().text("in").equals("body") && !used.contains(parameter.resolved())) {
                sharedBody(parameter.resolved(), mediaTypes(root, "consumes", List.of(JSON)));
            } else if (isBody(parameter.resolved()) && !used.contains(parameter.resolved())) {
                converter.warn(
                        parameter,
                        "OpenAPI 3 has no shared form fields, and no operation uses this one, so it is left out.");
            }
        }
        root.get("responses").resolved().members().stream()
                .map(SpecNode::resolved)
                .filter(response -> !used.contains(response))
                .forEach(response -> sharedResponse(response, mediaTypes(root, "produces", List.of(JSON))));
    }

    private JsonNode sharedBody(SpecNode parameter, List<String> types) {
        used.add(parameter);
        String name = ComponentsSectionBuilder.nameFor(parameter);
        return converter
                .components()
                .sharedReference(
                        OpenApiObjectKind.REQUEST_BODY,
                        name,
                        List.of(parameter, types),
                        () -> convertBodyParameter(parameter, types, name));
    }

    private JsonNode sharedResponse(SpecNode response, List<String> types) {
        used.add(response);
        String name = ComponentsSectionBuilder.nameFor(response);
        Object key = hasContent(response) ? List.of(response, types) : response;
        return converter
                .components()
                .sharedReference(OpenApiObjectKind.RESPONSE, name, key, () -> convertResponse(response, types, name));
    }

    private ObjectNode convertBodyParameter(SpecNode parameter, List<String> types, String name) {
        ObjectNode body =
                converter.copyFields(parameter, Json.object(), field -> field.matches("description|required|x-.*"));
        return body.set("content", content(parameter, types, name));
    }

    private JsonNode convertResponse(SpecNode given, List<String> types, String name) {
        if (!given.value().isObject()) {
            return given.value();
        }
        ObjectNode response =
                converter.copyFields(given, Json.object(), field -> !field.matches("schema|examples|headers"));
        if (given.has("headers")) {
            response.set(
                    "headers",
                    converter.convertEach(
                            given.get("headers"), header -> parameters.convertParameter(header.resolved())));
        }
        if (hasContent(given)) {
            ObjectNode content = content(given, types, name);
            given.get("examples").members().forEach(example -> addExample(example, content));
            response.set("content", content);
        }
        return response;
    }

    private static boolean hasContent(SpecNode response) {
        return response.has("schema") || !response.get("examples").value().isEmpty();
    }

    private void addExample(SpecNode example, ObjectNode content) {
        List<JsonNode> matching = content.properties().stream()
                .filter(media -> MediaType.parse(media.getKey()).matchScore(MediaType.parse(example.key())) > 0)
                .map(Map.Entry::getValue)
                .toList();
        matching.forEach(media -> ((ObjectNode) media).putIfAbsent("example", converter.copyData(example)));
        if (matching.isEmpty()) {
            converter.warn(
                    example, "The operation does not produce " + example.key() + ", so this example is left out.");
        }
    }

    private ObjectNode content(SpecNode owner, List<String> types, String name) {
        SpecNode schema = owner.get("schema");
        return content(
                types,
                schema.exists() ? shareIfRepeated(converter.convert(schema, SCHEMA), types, name, schema) : null);
    }

    private static ObjectNode content(List<String> types, @Nullable JsonNode schema) {
        ObjectNode content = Json.object();
        types.forEach(type ->
                content.set(type, schema == null ? Json.object() : Json.object().set("schema", schema)));
        return content;
    }

    private JsonNode shareIfRepeated(JsonNode schema, List<String> types, String name, Object key) {
        return types.size() > 1 && schema.findValue("properties") != null
                ? converter.components().sharedReference(SCHEMA, name, key, () -> schema)
                : schema;
    }

    private ObjectNode convertForm(SpecNode operation, List<SpecNode> fields, String name) {
        used.addAll(fields);
        ObjectNode schema = Json.object().put("type", "object");
        ObjectNode encoding = Json.object();
        for (SpecNode field : fields) {
            schema.withObject("/properties").set(field.text("name"), parameters.convertFormField(field));
            if (field.flag("required")) {
                schema.withArray("/required").add(field.text("name"));
            }
            ObjectNode style = Json.object();
            parameters.addStyle(field, true, style);
            if (!style.isEmpty()) {
                encoding.set(field.text("name"), style);
            }
        }
        List<String> types = formMediaTypes(operation, fields);
        ObjectNode content = content(types, shareIfRepeated(schema, types, name, fields));
        if (!encoding.isEmpty()) {
            content.forEach(media -> ((ObjectNode) media).set("encoding", encoding));
        }
        return (schema.has("required") ? Json.object().put("required", true) : Json.object()).set("content", content);
    }

    private List<String> formMediaTypes(SpecNode operation, List<SpecNode> fields) {
        List<String> types = mediaTypes(operation, "consumes", List.of()).stream()
                .filter(type ->
                        MediaType.parse(type).isForm() || MediaType.parse(type).isMultipart())
                .toList();
        if (!types.isEmpty()) {
            return types;
        }
        return fields.stream().anyMatch(field -> field.text("type").equals("file"))
                ? List.of("multipart/form-data")
                : List.of("application/x-www-form-urlencoded", "multipart/form-data");
    }

    private List<String> mediaTypes(SpecNode operation, String field, List<String> otherwise) {
        List<String> types = Json.values(
                        (operation.has(field) ? operation : root).get(field).value())
                .map(JsonNode::asText)
                .distinct()
                .toList();
        return types.isEmpty() ? otherwise : types;
    }
}
