package dev.parley.interop.internal.convert;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.document.Node;
import dev.parley.internal.json.Json;
import dev.parley.internal.wire.MediaType;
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
final class SwaggerBodies {
    private static final String JSON = "application/json";

    private final Rewriter rewriter;
    private final Node root;
    private final SwaggerParameters parameters;
    private final Set<Node> used = new HashSet<>();

    SwaggerBodies(Rewriter rewriter, Node root) {
        this.rewriter = rewriter;
        this.root = root;
        this.parameters = new SwaggerParameters(rewriter);
    }

    static boolean isBody(Node parameter) {
        return parameter.text("in").matches("body|formData");
    }

    /**
     * Returns the request body that these parameters describe, if any. {@code name} is the name prefix for a schema
     * that must become a component.
     */
    Optional<JsonNode> request(Node operation, List<Node> entries, String name) {
        List<Node> fields = entries.stream()
                .map(Node::resolved)
                .filter(field -> field.text("in").equals("formData"))
                .toList();
        for (Node entry : entries) {
            if (entry.resolved().text("in").equals("body")) {
                fields.forEach(field -> rewriter.remark(
                        field, "An operation cannot have both a body and a form, so this field is left out."));
                List<String> types = types(operation, "consumes", List.of(JSON));
                return Optional.of(
                        entry.isReference()
                                ? sharedBody(entry.resolved(), types)
                                : body(entry, types, name + "Request"));
            }
        }
        return fields.isEmpty() ? Optional.empty() : Optional.of(form(operation, fields, name + "Form"));
    }

    JsonNode response(Node operation, Node entry, String name) {
        List<String> types = types(operation, "produces", List.of(JSON));
        return entry.isReference()
                ? sharedResponse(entry.resolved(), types)
                : response(entry, types, name + "Response" + entry.key());
    }

    /** Adds the shared bodies and responses that no operation uses. */
    void addUnused() {
        for (Node parameter : root.get("parameters").resolved().members()) {
            if (parameter.resolved().text("in").equals("body") && !used.contains(parameter.resolved())) {
                sharedBody(parameter.resolved(), types(root, "consumes", List.of(JSON)));
            } else if (isBody(parameter.resolved()) && !used.contains(parameter.resolved())) {
                rewriter.remark(
                        parameter,
                        "OpenAPI 3 has no shared form fields, and no operation uses this one, so it is left out.");
            }
        }
        root.get("responses").resolved().members().stream()
                .map(Node::resolved)
                .filter(response -> !used.contains(response))
                .forEach(response -> sharedResponse(response, types(root, "produces", List.of(JSON))));
    }

    private JsonNode sharedBody(Node parameter, List<String> types) {
        used.add(parameter);
        String name = Components.nameFor(parameter);
        return rewriter.components()
                .share(Kind.REQUEST_BODY, name, List.of(parameter, types), () -> body(parameter, types, name));
    }

    private JsonNode sharedResponse(Node response, List<String> types) {
        used.add(response);
        String name = Components.nameFor(response);
        Object key = hasContent(response) ? List.of(response, types) : response;
        return rewriter.components().share(Kind.RESPONSE, name, key, () -> response(response, types, name));
    }

    private ObjectNode body(Node parameter, List<String> types, String name) {
        ObjectNode body = rewriter.copy(parameter, Json.object(), field -> field.matches("description|required|x-.*"));
        return body.set("content", content(parameter, types, name));
    }

    private JsonNode response(Node given, List<String> types, String name) {
        if (!given.value().isObject()) {
            return given.value();
        }
        ObjectNode response = rewriter.copy(given, Json.object(), field -> !field.matches("schema|examples|headers"));
        if (given.has("headers")) {
            response.set(
                    "headers", rewriter.each(given.get("headers"), header -> parameters.parameter(header.resolved())));
        }
        if (hasContent(given)) {
            ObjectNode content = content(given, types, name);
            given.get("examples").members().forEach(example -> addExample(example, content));
            response.set("content", content);
        }
        return response;
    }

    private static boolean hasContent(Node response) {
        return response.has("schema") || !response.get("examples").value().isEmpty();
    }

    private void addExample(Node example, ObjectNode content) {
        List<JsonNode> fitting = content.properties().stream()
                .filter(media -> MediaType.parse(media.getKey()).fit(MediaType.parse(example.key())) > 0)
                .map(Map.Entry::getValue)
                .toList();
        fitting.forEach(media -> ((ObjectNode) media).putIfAbsent("example", rewriter.data(example)));
        if (fitting.isEmpty()) {
            rewriter.remark(
                    example, "The operation does not produce " + example.key() + ", so this example is left out.");
        }
    }

    private ObjectNode content(Node owner, List<String> types, String name) {
        Node schema = owner.get("schema");
        return content(
                types,
                schema.exists() ? sharedIfRepeated(rewriter.rewrite(schema, Kind.SCHEMA), types, name, schema) : null);
    }

    private static ObjectNode content(List<String> types, @Nullable JsonNode schema) {
        ObjectNode content = Json.object();
        types.forEach(type ->
                content.set(type, schema == null ? Json.object() : Json.object().set("schema", schema)));
        return content;
    }

    private JsonNode sharedIfRepeated(JsonNode schema, List<String> types, String name, Object key) {
        return types.size() > 1 && schema.findValue("properties") != null
                ? rewriter.components().share(Kind.SCHEMA, name, key, () -> schema)
                : schema;
    }

    private ObjectNode form(Node operation, List<Node> fields, String name) {
        used.addAll(fields);
        ObjectNode schema = Json.object().put("type", "object");
        ObjectNode encoding = Json.object();
        for (Node field : fields) {
            schema.withObject("/properties").set(field.text("name"), parameters.property(field));
            if (field.flag("required")) {
                schema.withArray("/required").add(field.text("name"));
            }
            ObjectNode style = Json.object();
            parameters.spell(field, true, style);
            if (!style.isEmpty()) {
                encoding.set(field.text("name"), style);
            }
        }
        List<String> types = formTypes(operation, fields);
        ObjectNode content = content(types, sharedIfRepeated(schema, types, name, fields));
        if (!encoding.isEmpty()) {
            content.forEach(media -> ((ObjectNode) media).set("encoding", encoding));
        }
        return (schema.has("required") ? Json.object().put("required", true) : Json.object()).set("content", content);
    }

    private List<String> formTypes(Node operation, List<Node> fields) {
        List<String> types = types(operation, "consumes", List.of()).stream()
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

    private List<String> types(Node operation, String field, List<String> otherwise) {
        List<String> types = Json.values(
                        (operation.has(field) ? operation : root).get(field).value())
                .map(JsonNode::asText)
                .distinct()
                .toList();
        return types.isEmpty() ? otherwise : types;
    }
}
