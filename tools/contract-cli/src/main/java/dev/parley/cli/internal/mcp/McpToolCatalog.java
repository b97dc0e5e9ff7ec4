package dev.parley.cli.internal.mcp;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.ParleyException;
import dev.parley.internal.BundledResources;
import dev.parley.internal.json.Json;
import dev.parley.manifest.internal.ManifestSchema;
import dev.parley.manifest.internal.edit.ManifestEditRequest;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Defines and runs the MCP tools and the prompt, in JSON that is the same for every protocol revision. */
final class McpToolCatalog {
    static final String INSTRUCTIONS =
            "Parley checks OpenAPI files, recorded exchanges (fixtures) and service manifests in this project."
                    + " Paths are relative to the project's folder. Only people approve fixtures.";

    private final JsonNode definitions =
            Json.parseFile(BundledResources.bytes(McpToolCatalog.class, "tools.yaml"), "tools.yaml");
    private final Map<String, Function<McpToolArguments, ObjectNode>> actions;

    McpToolCatalog(McpWorkspace workspace) {
        McpSpecTools specs = new McpSpecTools(workspace);
        McpStoreTools store = new McpStoreTools(workspace);
        McpManifestTools manifests = new McpManifestTools(workspace);
        actions = Map.ofEntries(
                Map.entry("list_operations", specs::listOperations),
                Map.entry("lint_spec", specs::lint),
                Map.entry("diff", specs::diff),
                Map.entry("validate_exchange", specs::validate),
                Map.entry("generate_exchange", specs::generate),
                Map.entry("list_fixtures", store::listFixtures),
                Map.entry("show_fixture", store::showFixture),
                Map.entry("can_i_deploy", store::canIDeploy),
                Map.entry("graph", store::graph),
                Map.entry("manifest_schema", none -> Json.object().set("schema", ManifestSchema.json())),
                Map.entry("check_manifest", manifests::check),
                Map.entry("create_manifest", manifests::create),
                Map.entry("edit_manifest", manifests::edit));
    }

    List<ObjectNode> toolDefinitions() {
        return definitions.path("tools").properties().stream()
                .map(tool -> toolDefinition(tool.getKey(), tool.getValue()))
                .toList();
    }

    /** Returns a failure as an error result, so that the model can read it and correct its call. */
    ObjectNode call(String tool, ObjectNode arguments) {
        try {
            ObjectNode output = requireNonNull(actions.get(tool)).apply(new McpToolArguments(arguments));
            return result(Json.compact(output), false).set("structuredContent", output);
        } catch (ParleyException e) {
            return result(String.valueOf(e.getMessage()), true);
        } catch (RuntimeException | StackOverflowError e) {
            return result("An internal error in Parley: " + e + ". Please report it.", true);
        }
    }

    JsonNode promptDefinition() {
        return definitions.path("prompt");
    }

    ObjectNode renderPrompt(ObjectNode arguments) {
        McpToolArguments given = new McpToolArguments(arguments);
        String spec = given.optional("spec").orElse("openapi.yaml");
        String code = given.optional("code").orElse("this project");
        String text = Pattern.compile("\\{(spec|code)}")
                .matcher(BundledResources.text(McpToolCatalog.class, "write-spec.md"))
                .replaceAll(found -> Matcher.quoteReplacement(found.group(1).equals("spec") ? spec : code));
        ObjectNode result = Json.object();
        result.putArray("messages").addObject().put("role", "user").set("content", textContent(text));
        return result;
    }

    private static ObjectNode toolDefinition(String name, JsonNode described) {
        boolean writes = described.path("writes").asBoolean();
        ObjectNode input = objectSchema(described.path("input")).put("additionalProperties", false);
        if (writes) {
            ((ObjectNode) input.path("properties"))
                    .setAll((ObjectNode) ManifestEditRequest.schema().path("properties"));
        }
        ObjectNode tool = Json.object()
                .put("name", name)
                .put("description", described.path("description").asText());
        tool.set("inputSchema", input);
        tool.set("outputSchema", objectSchema(described.path("output")));
        tool.putObject("annotations").put("readOnlyHint", !writes).put("openWorldHint", false);
        return tool;
    }

    private static ObjectNode objectSchema(JsonNode keywords) {
        return Json.object().put("type", "object").setAll((ObjectNode) keywords.deepCopy());
    }

    private static ObjectNode result(String text, boolean isError) {
        ObjectNode result = Json.object().put("isError", isError);
        result.putArray("content").add(textContent(text));
        return result;
    }

    private static ObjectNode textContent(String text) {
        return Json.object().put("type", "text").put("text", text);
    }
}
