package dev.parley.analysis.internal.lint.checks;

import static dev.parley.analysis.internal.lint.SpecLintFindingCollector.quoted;
import static dev.parley.analysis.internal.lint.SpecLintRule.CONFLICTING_FIELDS;
import static dev.parley.analysis.internal.lint.SpecLintRule.INVALID_DEFAULT;
import static dev.parley.analysis.internal.lint.SpecLintRule.INVALID_VALUE;
import static dev.parley.analysis.internal.lint.SpecLintRule.MISSING_FIELD;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.analysis.internal.lint.SpecLintFindingCollector;
import dev.parley.analysis.internal.lint.grammar.OpenApiGrammar;
import dev.parley.analysis.internal.lint.grammar.SpecObjectIndex;
import dev.parley.internal.document.OpenApiVersion;
import dev.parley.internal.document.SpecNode;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Checks the structural rules that the grammar table cannot express: name formats, and fields that depend on other
 * fields.
 */
record FieldLintChecks(
        SpecNode root, OpenApiVersion version, SpecObjectIndex index, SpecLintFindingCollector findings) {
    private static final Pattern COMPONENT_NAME = Pattern.compile("[a-zA-Z0-9._-]+");
    private static final Map<String, List<String>> REQUIRED_BY_SCHEME = Map.of(
            "apiKey", List.of("name", "in"),
            "http", List.of("scheme"),
            "oauth2", List.of("flows"),
            "openIdConnect", List.of("openIdConnectUrl"));
    private static final Map<String, List<String>> REQUIRED_BY_SWAGGER_FLOW = Map.of(
            "", List.of("flow"),
            "implicit", List.of("authorizationUrl"),
            "accessCode", List.of("authorizationUrl", "tokenUrl"));

    void check() {
        checkRoot();
        index.all("Paths").forEach(paths -> nonExtensionFields(paths).forEach(this::checkPath));
        index.all("Responses").forEach(this::checkResponses);
        index.all("SecurityScheme").forEach(this::checkScheme);
        index.all("Server").forEach(this::checkServer);
        index.all("Components")
                .forEach(components -> nonExtensionFields(components).forEach(this::checkComponentNames));
        index.all("Example").forEach(example -> checkMutuallyExclusive(example, "value", "externalValue"));
        index.all("Link").forEach(link -> checkMutuallyExclusive(link, "operationId", "operationRef"));
        if (version == OpenApiVersion.SWAGGER_2) {
            index.all("Parameter", "Header", "Items").forEach(this::requireItems);
        } else {
            index.all("Parameter", "Header", "MediaType")
                    .forEach(owner -> checkMutuallyExclusive(owner, "example", "examples"));
            index.all("Parameter", "Header").forEach(this::checkSchemaOrContent);
        }
        if (version == OpenApiVersion.OPENAPI_3_0) {
            index.all("Schema").forEach(this::requireItems);
        }
        if (version.hasFullJsonSchema()) {
            index.all("License").forEach(license -> checkMutuallyExclusive(license, "url", "identifier"));
        }
    }

    private void checkRoot() {
        if (version.hasFullJsonSchema()
                && Stream.of("paths", "webhooks", "components").noneMatch(root::has)) {
            findings.add(
                    MISSING_FIELD,
                    root,
                    "This spec has no \"paths\", \"webhooks\" or \"components\". Add one of them.");
        }
        if (root.get("openapi").value().isTextual() && !root.text("openapi").matches("3\\.\\d\\.\\d+(-.+)?")) {
            findings.add(
                    INVALID_VALUE, root.get("openapi"), "The OpenAPI version has three numbers. Write it as in 3.1.0.");
        }
        if (version == OpenApiVersion.SWAGGER_2 && root.text("host").contains("/")) {
            findings.add(
                    INVALID_VALUE,
                    root.get("host"),
                    "\"host\" takes only a name and a port. Move the rest to \"schemes\" and \"basePath\".");
        }
        if (version == OpenApiVersion.SWAGGER_2
                && root.get("basePath").value().isTextual()
                && !root.text("basePath").startsWith("/")) {
            findings.add(INVALID_VALUE, root.get("basePath"), "\"basePath\" must start with a slash. Add one.");
        }
    }

    private void checkPath(SpecNode item) {
        if (!item.key().startsWith("/")) {
            findings.add(INVALID_VALUE, item, "The path " + quoted(item.key()) + " must start with a slash. Add one.");
        }
    }

    private void checkResponses(SpecNode responses) {
        boolean hasRanges = version != OpenApiVersion.SWAGGER_2;
        if (nonExtensionFields(responses).isEmpty()) {
            findings.add(
                    MISSING_FIELD,
                    responses,
                    "\"responses\" is empty. Add at least the response to a successful call.");
        }
        for (SpecNode response : nonExtensionFields(responses)) {
            if (!response.key().matches(hasRanges ? "[1-5](\\d\\d|XX)|default" : "\\d{3}|default")) {
                findings.add(
                        INVALID_VALUE,
                        response,
                        quoted(response.key()) + " is not a status. Use one from 100 to 599, "
                                + (hasRanges ? "a range such as 4XX, " : "") + "or default.");
            }
        }
    }

    private void checkScheme(SpecNode scheme) {
        if (version == OpenApiVersion.SWAGGER_2 && !Set.of("apiKey", "oauth2").contains(scheme.text("type"))) {
            return;
        }
        List<String> requiredFields =
                version == OpenApiVersion.SWAGGER_2 && scheme.text("type").equals("oauth2")
                        ? REQUIRED_BY_SWAGGER_FLOW.getOrDefault(scheme.text("flow"), List.of("tokenUrl"))
                        : REQUIRED_BY_SCHEME.getOrDefault(scheme.text("type"), List.of());
        for (String name : requiredFields) {
            if (!scheme.has(name)) {
                findings.add(
                        MISSING_FIELD,
                        scheme,
                        "This " + scheme.text("type") + " security scheme has no \"" + name + "\". Add it.");
            }
        }
    }

    private void checkServer(SpecNode server) {
        for (SpecNode variable : server.get("variables").members()) {
            JsonNode values = variable.get("enum").value();
            if (values.isArray()
                    && variable.has("default")
                    && variable.get("enum").items().stream()
                            .noneMatch(value -> value.value().asText().equals(variable.text("default")))) {
                findings.add(
                        INVALID_DEFAULT,
                        variable.get("default"),
                        "The default " + quoted(variable.text("default"))
                                + " is not in this variable's \"enum\". Add it there, or pick one that is.");
            }
        }
    }

    private void checkComponentNames(SpecNode section) {
        for (SpecNode component : section.resolvedOrMissing().members()) {
            if (OpenApiGrammar.of(version).fields("Components").containsKey(section.key())
                    && !COMPONENT_NAME.matcher(component.key()).matches()) {
                findings.add(
                        INVALID_VALUE,
                        component,
                        "A component cannot be named " + quoted(component.key())
                                + ". Rename it with only letters, digits, dots, dashes and underscores.");
            }
        }
    }

    private void checkSchemaOrContent(SpecNode parameter) {
        checkMutuallyExclusive(parameter, "schema", "content");
        if (!parameter.has("schema") && !parameter.has("content")) {
            findings.add(
                    MISSING_FIELD,
                    parameter,
                    "This has neither \"schema\" nor \"content\". Add one, such as schema: {type: string}.");
        }
        JsonNode content = parameter.get("content").value();
        if (content.isObject() && content.size() != 1) {
            findings.add(
                    INVALID_VALUE,
                    parameter.get("content"),
                    "A parameter or header has exactly one media type. Give it one.");
        }
    }

    private void requireItems(SpecNode schema) {
        if (schema.text("type").equals("array") && !schema.has("items")) {
            findings.add(
                    MISSING_FIELD,
                    schema.get("type"),
                    "An array needs \"items\" in " + OpenApiGrammar.of(version) + ". Add the schema of its items.");
        }
    }

    private void checkMutuallyExclusive(SpecNode object, String one, String other) {
        if (object.has(one) && object.has(other)) {
            findings.add(
                    CONFLICTING_FIELDS,
                    object.get(other),
                    "\"" + one + "\" and \"" + other + "\" exclude each other. Keep one.");
        }
    }

    private static List<SpecNode> nonExtensionFields(SpecNode object) {
        return object.members().stream()
                .filter(field -> !field.key().startsWith("x-"))
                .toList();
    }
}
