package dev.parley.analysis.internal.lint.checks;

import static dev.parley.analysis.internal.lint.SpecLintRule.CONFLICTING_FIELDS;
import static dev.parley.analysis.internal.lint.SpecLintRule.INVALID_DEFAULT;
import static dev.parley.analysis.internal.lint.SpecLintRule.INVALID_VALUE;
import static dev.parley.analysis.internal.lint.SpecLintRule.MISSING_FIELD;
import static dev.parley.analysis.internal.lint.checks.SpecLintFindings.quoted;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.analysis.internal.lint.grammar.OpenApiGrammar;
import dev.parley.internal.document.OpenApiVersion;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.json.Json;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Checks what the grammar table cannot express: the formats of names, and fields that depend on other fields. */
record StructureLintChecks(SpecNode root, OpenApiVersion version, SpecObjectIndex index, SpecLintFindings findings) {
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
        index.all("Paths").forEach(paths -> standardFields(paths).forEach(this::checkPath));
        index.all("Responses").forEach(this::checkResponses);
        index.all("SecurityScheme").forEach(this::checkScheme);
        index.all("Server").forEach(this::checkServer);
        index.all("Components").forEach(components -> standardFields(components).forEach(this::checkComponentNames));
        index.all("Example").forEach(example -> checkExclusive(example, "value", "externalValue"));
        index.all("Link").forEach(link -> checkExclusive(link, "operationId", "operationRef"));
        if (isSwagger()) {
            index.all("Parameter", "Header", "Items").forEach(this::requireItems);
        } else {
            index.all("Parameter", "Header", "MediaType")
                    .forEach(owner -> checkExclusive(owner, "example", "examples"));
            index.all("Parameter", "Header").forEach(this::checkSchemaOrContent);
        }
        if (version == OpenApiVersion.OPENAPI_3_0) {
            index.all("Schema").forEach(this::requireItems);
        }
        if (version.hasFullJsonSchema()) {
            index.all("License").forEach(license -> checkExclusive(license, "url", "identifier"));
        }
    }

    private void checkRoot() {
        if (version.hasFullJsonSchema()
                && Stream.of("paths", "webhooks", "components").noneMatch(root::has)) {
            String message = "This spec has no \"paths\", \"webhooks\" or \"components\". Add one of them.";
            findings.add(MISSING_FIELD, root, message);
        }
        if (root.get("openapi").value().isTextual() && !root.text("openapi").matches("3\\.\\d\\.\\d+(-.+)?")) {
            findings.add(
                    INVALID_VALUE, root.get("openapi"), "The OpenAPI version has three numbers. Write it as in 3.1.0.");
        }
        if (isSwagger() && root.text("host").contains("/")) {
            String message = "\"host\" takes only a name and a port. Move the rest to \"schemes\" and \"basePath\".";
            findings.add(INVALID_VALUE, root.get("host"), message);
        }
        SpecNode basePath = root.get("basePath");
        if (isSwagger()
                && basePath.value().isTextual()
                && !root.text("basePath").startsWith("/")) {
            findings.add(INVALID_VALUE, basePath, "\"basePath\" must start with a slash. Add one.");
        }
    }

    private void checkPath(SpecNode item) {
        if (!item.key().startsWith("/")) {
            findings.add(INVALID_VALUE, item, "The path " + quoted(item.key()) + " must start with a slash. Add one.");
        }
    }

    private void checkResponses(SpecNode responses) {
        boolean hasRanges = !isSwagger();
        if (standardFields(responses).isEmpty()) {
            String message = "\"responses\" is empty. Add at least the response to a successful call.";
            findings.add(MISSING_FIELD, responses, message);
        }
        for (SpecNode response : standardFields(responses)) {
            if (!response.key().matches(hasRanges ? "[1-5](\\d\\d|XX)|default" : "\\d{3}|default")) {
                String message = quoted(response.key()) + " is not a status. Use one from 100 to 599, "
                        + (hasRanges ? "a range such as 4XX, " : "") + "or default.";
                findings.add(INVALID_VALUE, response, message);
            }
        }
    }

    private void checkScheme(SpecNode scheme) {
        String type = scheme.text("type");
        if (isSwagger() && !Set.of("apiKey", "oauth2").contains(type)) {
            return;
        }
        List<String> requiredFields = isSwagger() && type.equals("oauth2")
                ? REQUIRED_BY_SWAGGER_FLOW.getOrDefault(scheme.text("flow"), List.of("tokenUrl"))
                : REQUIRED_BY_SCHEME.getOrDefault(type, List.of());
        for (String name : requiredFields) {
            if (!scheme.has(name)) {
                findings.add(
                        MISSING_FIELD, scheme, "This " + type + " security scheme has no \"" + name + "\". Add it.");
            }
        }
    }

    private void checkServer(SpecNode server) {
        for (SpecNode variable : server.get("variables").members()) {
            JsonNode values = variable.get("enum").value();
            String chosen = variable.text("default");
            if (values.isArray()
                    && variable.has("default")
                    && Json.values(values).map(JsonNode::asText).noneMatch(chosen::equals)) {
                String message = "The default " + quoted(chosen)
                        + " is not in this variable's \"enum\". Add it there, or pick one that is.";
                findings.add(INVALID_DEFAULT, variable.get("default"), message);
            }
        }
    }

    private void checkComponentNames(SpecNode section) {
        for (SpecNode component : section.resolvedOrMissing().members()) {
            if (OpenApiGrammar.of(version).fields("Components").containsKey(section.key())
                    && !COMPONENT_NAME.matcher(component.key()).matches()) {
                String message = "A component cannot be named " + quoted(component.key())
                        + ". Rename it with only letters, digits, dots, dashes and underscores.";
                findings.add(INVALID_VALUE, component, message);
            }
        }
    }

    private void checkSchemaOrContent(SpecNode parameter) {
        checkExclusive(parameter, "schema", "content");
        if (!parameter.has("schema") && !parameter.has("content")) {
            String message = "This has neither \"schema\" nor \"content\". Add one, such as schema: {type: string}.";
            findings.add(MISSING_FIELD, parameter, message);
        }
        JsonNode content = parameter.get("content").value();
        if (content.isObject() && content.size() != 1) {
            String message = "A parameter or header has exactly one media type. Give it one.";
            findings.add(INVALID_VALUE, parameter.get("content"), message);
        }
    }

    private void requireItems(SpecNode schema) {
        if (schema.text("type").equals("array") && !schema.has("items")) {
            String message =
                    "An array needs \"items\" in " + OpenApiGrammar.of(version) + ". Add the schema of its items.";
            findings.add(MISSING_FIELD, schema.get("type"), message);
        }
    }

    private void checkExclusive(SpecNode object, String one, String other) {
        if (object.has(one) && object.has(other)) {
            String message = "\"" + one + "\" and \"" + other + "\" exclude each other. Keep one.";
            findings.add(CONFLICTING_FIELDS, object.get(other), message);
        }
    }

    private boolean isSwagger() {
        return version == OpenApiVersion.SWAGGER_2;
    }

    private static List<SpecNode> standardFields(SpecNode object) {
        return object.members().stream()
                .filter(field -> !field.key().startsWith("x-"))
                .toList();
    }
}
