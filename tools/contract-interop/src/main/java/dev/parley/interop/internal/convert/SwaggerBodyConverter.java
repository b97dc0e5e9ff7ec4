package dev.parley.interop.internal.convert;

import static dev.parley.interop.internal.convert.OpenApiObjectKind.REQUEST_BODY;
import static dev.parley.interop.internal.convert.OpenApiObjectKind.RESPONSE;
import static dev.parley.interop.internal.convert.OpenApiObjectKind.SCHEMA;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.http.MediaType;
import dev.parley.internal.json.Json;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Converts Swagger's body parameters, form parameters and responses. A shared one gets its media types from the
 * operation that uses it, so it becomes one component for each list of media types.
 */
final class SwaggerBodyConverter {
    private static final List<String> JSON = List.of("application/json");

    private final SpecVersionConverter converter;
    private final ComponentsSectionBuilder components;
    private final SwaggerParameterConverter parameters;
    private final Set<SpecNode> used = new HashSet<>();

    SwaggerBodyConverter(SpecVersionConverter converter) {
        this.converter = converter;
        this.components = converter.components();
        this.parameters = new SwaggerParameterConverter(converter);
    }

    static boolean isBody(SpecNode parameter) {
        return parameter.text("in").matches("body|formData");
    }

    /** Returns these parameters' request body, if any. If its schema becomes a component, {@code name} prefixes it. */
    Optional<JsonNode> convertRequestBody(SpecNode operation, List<SpecNode> entries, String name) {
        List<SpecNode> fields = entries.stream()
                .map(SpecNode::resolved)
                .filter(field -> field.text("in").equals("formData"))
                .toList();
        for (SpecNode entry : entries) {
            if (entry.resolved().text("in").equals("body")) {
                fields.forEach(field -> converter.warn(
                        field, "An operation cannot have both a body and a form, so this field is left out."));
                List<String> types = mediaTypes(operation, "consumes", JSON);
                return Optional.of(
                        entry.isReference() ? sharedBody(entry, types) : convertBody(entry, types, name + "Request"));
            }
        }
        return fields.isEmpty() ? Optional.empty() : Optional.of(convertForm(operation, fields, name + "Form"));
    }

    JsonNode convertResponse(SpecNode operation, SpecNode entry, String name) {
        List<String> types = mediaTypes(operation, "produces", JSON);
        String prefix = name + "Response" + entry.key();
        return entry.isReference() ? sharedResponse(entry.resolved(), types) : convertResponse(entry, types, prefix);
    }

    /** Adds the shared bodies and responses that no operation uses. */
    void addUnused(SpecNode root) {
        for (SpecNode entry : root.get("parameters").resolved().members()) {
            SpecNode parameter = entry.resolved();
            if (parameter.text("in").equals("body") && !used.contains(parameter)) {
                sharedBody(parameter, mediaTypes(root, "consumes", JSON));
            } else if (isBody(parameter) && !used.contains(parameter)) {
                converter.warn(
                        entry,
                        "OpenAPI 3 has no shared form fields, and no operation uses this one, so it is left out.");
            }
        }
        for (SpecNode response : root.get("responses").resolved().members()) {
            if (!used.contains(response.resolved())) {
                sharedResponse(response.resolved(), mediaTypes(root, "produces", JSON));
            }
        }
    }

    private JsonNode sharedBody(SpecNode entry, List<String> types) {
        SpecNode parameter = entry.resolved();
        used.add(parameter);
        String name = ComponentsSectionBuilder.nameFor(parameter);
        Object key = List.of(parameter, types);
        return components.sharedReference(REQUEST_BODY, name, key, () -> convertBody(parameter, types, name));
    }

    private JsonNode sharedResponse(SpecNode response, List<String> types) {
        used.add(response);
        String name = ComponentsSectionBuilder.nameFor(response);
        Object key = hasContent(response) ? List.of(response, types) : response;
        return components.sharedReference(RESPONSE, name, key, () -> convertResponse(response, types, name));
    }

    private ObjectNode convertBody(SpecNode body, List<String> types, String name) {
        return converter.copyFields(body, "description|required|x-.*").set("content", content(body, types, name));
    }

    private JsonNode convertResponse(SpecNode given, List<String> types, String name) {
        if (!given.value().isObject()) {
            return given.value();
        }
        ObjectNode response = converter.copyFieldsExcept(given, "schema|examples|headers");
        if (given.has("headers")) {
            response.set("headers", converter.convertEach(given.get("headers"), parameters::convertParameter));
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
        List<String> matching = Json.keys(content).stream()
                .filter(type -> MediaType.parse(type).matchScore(MediaType.parse(example.key())) > 0)
                .toList();
        matching.forEach(type -> Json.child(content, type).putIfAbsent("example", converter.copyData(example)));
        if (matching.isEmpty()) {
            converter.warn(
                    example, "The operation does not produce " + example.key() + ", so this example is left out.");
        }
    }

    private ObjectNode content(SpecNode owner, List<String> types, String name) {
        SpecNode schema = owner.get("schema");
        return content(schema.exists() ? converter.convert(schema, SCHEMA) : null, schema, types, name);
    }

    /** A schema with properties that several media types have becomes a component, which {@code key} identifies. */
    private ObjectNode content(@Nullable JsonNode schema, Object key, List<String> types, String name) {
        ObjectNode media = Json.object();
        if (schema != null) {
            boolean isShared = types.size() > 1 && schema.findValue("properties") != null;
            media.set("schema", isShared ? components.sharedReference(SCHEMA, name, key, () -> schema) : schema);
        }
        ObjectNode content = Json.object();
        types.forEach(type -> content.putObject(type).setAll(media));
        return content;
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
            Json.setIfAny(encoding, field.text("name"), parameters.style(field, true));
        }
        ObjectNode content = content(schema, fields, formMediaTypes(operation, fields), name);
        content.forEach(media -> Json.setIfAny((ObjectNode) media, "encoding", encoding));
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

    private static List<String> mediaTypes(SpecNode operation, String field, List<String> otherwise) {
        SpecNode given = (operation.has(field) ? operation : operation.specRoot()).get(field);
        Stream<String> types = Json.values(given.value()).map(JsonNode::asText);
        return given.value().isEmpty() ? otherwise : types.distinct().toList();
    }
}
