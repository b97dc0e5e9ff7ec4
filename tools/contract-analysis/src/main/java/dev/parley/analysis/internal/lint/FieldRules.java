package dev.parley.analysis.internal.lint;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.document.Documents;
import dev.parley.internal.document.Node;
import dev.parley.internal.document.Version;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Checks the structural rules that the grammar table cannot express: name formats, and fields that depend on other
 * fields.
 */
final class FieldRules {
    private static final Pattern COMPONENT_NAME = Pattern.compile("[a-zA-Z0-9._-]+");
    private static final Map<String, List<String>> NEEDED_BY_SCHEME = Map.of(
            "apiKey", List.of("name", "in"),
            "http", List.of("scheme"),
            "oauth2", List.of("flows"),
            "openIdConnect", List.of("openIdConnectUrl"));
    private static final Map<String, List<String>> NEEDED_BY_SWAGGER_FLOW = Map.of(
            "", List.of("flow"),
            "implicit", List.of("authorizationUrl"),
            "accessCode", List.of("authorizationUrl", "tokenUrl"));

    private final Node root;
    private final Version version;
    private final Inventory inventory;
    private final Notes notes;

    FieldRules(Documents documents, Inventory inventory, Notes notes) {
        this.root = documents.root();
        this.version = documents.version();
        this.inventory = inventory;
        this.notes = notes;
    }

    void check() {
        checkRoot();
        inventory.all("Paths").forEach(paths -> fields(paths).forEach(this::checkPath));
        inventory.all("Responses").forEach(this::checkResponses);
        inventory.all("SecurityScheme").forEach(this::checkScheme);
        inventory.all("Server").forEach(this::checkServer);
        inventory.all("Components").forEach(components -> fields(components).forEach(this::checkNames));
        inventory.all("Example").forEach(example -> exclude(example, "value", "externalValue"));
        inventory.all("Link").forEach(link -> exclude(link, "operationId", "operationRef"));
        if (version == Version.SWAGGER_2) {
            inventory.all("Parameter", "Header", "Items").forEach(this::requireItems);
        } else {
            inventory.all("Parameter", "Header", "MediaType").forEach(owner -> exclude(owner, "example", "examples"));
            inventory.all("Parameter", "Header").forEach(this::checkSchemaOrContent);
        }
        if (version == Version.OPENAPI_3_0) {
            inventory.all("Schema").forEach(this::requireItems);
        }
        if (version.hasFullJsonSchema()) {
            inventory.all("License").forEach(license -> exclude(license, "url", "identifier"));
        }
    }

    private void checkRoot() {
        if (version.hasFullJsonSchema()
                && Stream.of("paths", "webhooks", "components").noneMatch(root::has)) {
            notes.add(
                    LintRule.MISSING_FIELD,
                    root,
                    "This spec has no \"paths\", \"webhooks\" or \"components\". Add one of them.");
        }
        if (root.get("openapi").value().isTextual() && !root.text("openapi").matches("3\\.\\d\\.\\d+(-.+)?")) {
            notes.add(
                    LintRule.INVALID_VALUE,
                    root.get("openapi"),
                    "The OpenAPI version has three numbers. Write it as in 3.1.0.");
        }
        if (version == Version.SWAGGER_2 && root.text("host").contains("/")) {
            notes.add(
                    LintRule.INVALID_VALUE,
                    root.get("host"),
                    "\"host\" takes only a name and a port. Move the rest to \"schemes\" and \"basePath\".");
        }
        if (version == Version.SWAGGER_2
                && root.get("basePath").value().isTextual()
                && !root.text("basePath").startsWith("/")) {
            notes.add(LintRule.INVALID_VALUE, root.get("basePath"), "\"basePath\" must start with a slash. Add one.");
        }
    }

    private void checkPath(Node item) {
        if (!item.key().startsWith("/")) {
            notes.add(
                    LintRule.INVALID_VALUE,
                    item,
                    "The path " + Notes.quoted(item.key()) + " must start with a slash. Add one.");
        }
    }

    private void checkResponses(Node responses) {
        boolean hasRanges = version != Version.SWAGGER_2;
        if (fields(responses).isEmpty()) {
            notes.add(
                    LintRule.MISSING_FIELD,
                    responses,
                    "\"responses\" is empty. Add at least the response to a successful call.");
        }
        for (Node response : fields(responses)) {
            if (!response.key().matches(hasRanges ? "[1-5](\\d\\d|XX)|default" : "\\d{3}|default")) {
                notes.add(
                        LintRule.INVALID_VALUE,
                        response,
                        Notes.quoted(response.key()) + " is not a status. Use one from 100 to 599, "
                                + (hasRanges ? "a range such as 4XX, " : "") + "or default.");
            }
        }
    }

    private void checkScheme(Node scheme) {
        if (version == Version.SWAGGER_2 && !Set.of("apiKey", "oauth2").contains(scheme.text("type"))) {
            return;
        }
        List<String> needed =
                version == Version.SWAGGER_2 && scheme.text("type").equals("oauth2")
                        ? NEEDED_BY_SWAGGER_FLOW.getOrDefault(scheme.text("flow"), List.of("tokenUrl"))
                        : NEEDED_BY_SCHEME.getOrDefault(scheme.text("type"), List.of());
        for (String name : needed) {
            if (!scheme.has(name)) {
                notes.add(
                        LintRule.MISSING_FIELD,
                        scheme,
                        "This " + scheme.text("type") + " security scheme has no \"" + name + "\". Add it.");
            }
        }
    }

    private void checkServer(Node server) {
        for (Node variable : server.get("variables").members()) {
            JsonNode values = variable.get("enum").value();
            if (values.isArray()
                    && variable.has("default")
                    && variable.get("enum").items().stream()
                            .noneMatch(value -> value.value().asText().equals(variable.text("default")))) {
                notes.add(
                        LintRule.INVALID_DEFAULT,
                        variable.get("default"),
                        "The default " + Notes.quoted(variable.text("default"))
                                + " is not in this variable's \"enum\". Add it there, or pick one that is.");
            }
        }
    }

    private void checkNames(Node section) {
        for (Node component : SpecLint.resolved(section).members()) {
            if (Grammar.of(version).fields("Components").containsKey(section.key())
                    && !COMPONENT_NAME.matcher(component.key()).matches()) {
                notes.add(
                        LintRule.INVALID_VALUE,
                        component,
                        "A component cannot be named " + Notes.quoted(component.key())
                                + ". Rename it with only letters, digits, dots, dashes and underscores.");
            }
        }
    }

    private void checkSchemaOrContent(Node parameter) {
        exclude(parameter, "schema", "content");
        if (!parameter.has("schema") && !parameter.has("content")) {
            notes.add(
                    LintRule.MISSING_FIELD,
                    parameter,
                    "This has neither \"schema\" nor \"content\". Add one, such as schema: {type: string}.");
        }
        JsonNode content = parameter.get("content").value();
        if (content.isObject() && content.size() != 1) {
            notes.add(
                    LintRule.INVALID_VALUE,
                    parameter.get("content"),
                    "A parameter or header has exactly one media type. Give it one.");
        }
    }

    private void requireItems(Node schema) {
        if (schema.text("type").equals("array") && !schema.has("items")) {
            notes.add(
                    LintRule.MISSING_FIELD,
                    schema.get("type"),
                    "An array needs \"items\" in " + Grammar.of(version) + ". Add the schema of its items.");
        }
    }

    private void exclude(Node object, String one, String other) {
        if (object.has(one) && object.has(other)) {
            notes.add(
                    LintRule.CONFLICTING_FIELDS,
                    object.get(other),
                    "\"" + one + "\" and \"" + other + "\" exclude each other. Keep one.");
        }
    }

    private static List<Node> fields(Node object) {
        return object.members().stream()
                .filter(field -> !field.key().startsWith("x-"))
                .toList();
    }
}
