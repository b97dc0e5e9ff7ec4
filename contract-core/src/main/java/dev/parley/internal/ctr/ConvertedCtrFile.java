package dev.parley.internal.ctr;

import static dev.parley.internal.ctr.CtrAuthenticationConverter.SCHEME_NAME;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.JsonLineNumbers;
import dev.parley.internal.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A CTR file converted to OpenAPI. Each converted value keeps its line in the CTR file.
 *
 * @param problems the problems in the CTR-specific parts; embedded OpenAPI objects are checked as in any spec
 */
public record ConvertedCtrFile(ObjectNode openApi, List<CtrProblem> problems) {
    /** The extension that holds an endpoint's {@code rate_limit}. */
    public static final String RATE_LIMIT_EXTENSION = "x-rate-limit";

    private static final List<String> ALLOWED_KEYS = Text.words("""
            contract_id version service_name protocol base_path metadata authentication endpoints components""");
    private static final String NUMBER = "(0|[1-9][0-9]*)";
    private static final Pattern SEMVER = Pattern.compile(NUMBER + "\\." + NUMBER + "\\." + NUMBER
            + "(-[0-9A-Za-z-][0-9A-Za-z.-]*)?(\\+[0-9A-Za-z-][0-9A-Za-z.-]*)?");

    /** Whether a file that is not OpenAPI seems to be a CTR file, even an invalid one. */
    public static boolean looksLikeCtr(JsonNode tree) {
        return tree.has("contract_id")
                || (tree.has("endpoints") && (tree.has("service_name") || tree.has("base_path")));
    }

    public static ConvertedCtrFile of(JsonNode tree) {
        CtrSection file = new CtrSection(tree, 1, "CTR file", new ArrayList<>());
        file.allowOnly(ALLOWED_KEYS);
        if (file.has("protocol") && !file.text("protocol").matches("(?i)REST|HTTPS?")) {
            file.addInvalidValue("protocol", "Parley checks HTTP, not the protocol %s. Use REST.", true);
        }
        ObjectNode spec = JsonLineNumbers.object();
        spec.put("openapi", usesOpenApi30Keywords(tree) ? "3.0.3" : "3.1.0");
        file.put("service_name", spec, "info", info(file));
        ObjectNode server = Json.object().put("url", basePath(file));
        file.put("base_path", spec, "servers", Json.array().add(server));
        Optional<ObjectNode> scheme =
                file.section("authentication", true).flatMap(CtrAuthenticationConverter::toSecurityScheme);
        if (scheme.isPresent()) {
            ObjectNode requirement = Json.object().set(SCHEME_NAME, Json.array());
            file.put("authentication", spec, "security", Json.array().add(requirement));
        }
        file.put("endpoints", spec, "paths", CtrEndpointConverter.toPaths(file));
        ObjectNode components = components(file, scheme);
        if (!components.isEmpty()) {
            file.put("components", spec, "components", components);
        }
        file.copyExtensions(spec);
        file.problems().sort(Comparator.comparing(CtrProblem::line));
        return new ConvertedCtrFile(spec, List.copyOf(file.problems()));
    }

    private static ObjectNode info(CtrSection file) {
        ObjectNode info = JsonLineNumbers.object();
        file.put("service_name", info, "title", TextNode.valueOf(file.requiredText("service_name", false)));
        file.put("version", info, "version", TextNode.valueOf(version(file)));
        Optional<CtrSection> metadata = file.section("metadata", false);
        metadata.ifPresent(section -> section.copy("description", info, "description"));
        String id = file.requiredText("contract_id", false);
        if (!id.isEmpty()) {
            file.put("contract_id", info, "x-contract-id", TextNode.valueOf(id));
        }
        metadata.ifPresent(
                section -> section.copyRemaining(info, key -> key.startsWith("x-") ? key : "x-" + key, "description"));
        return info;
    }

    private static String version(CtrSection file) {
        String version = file.requiredText("version", false);
        if (!version.isEmpty() && !SEMVER.matcher(version).matches()) {
            String message = "The version %s is not a semantic version. Write three numbers, as in 1.2.0.";
            file.addInvalidValue("version", message, false);
        }
        return version;
    }

    private static String basePath(CtrSection file) {
        String path = file.text("base_path");
        if (!path.matches("(/(?!/)[^?#]*)?") || file.value().path("base_path").isContainerNode()) {
            file.addInvalidValue("base_path", "\"base_path\" cannot be %s. Write a path, as in /api.", true);
        }
        return path.startsWith("/") ? path : "/";
    }

    private static ObjectNode components(CtrSection file, Optional<ObjectNode> scheme) {
        ObjectNode components = JsonLineNumbers.object();
        Optional<CtrSection> declared = file.section("components", false);
        Stream.of("responses", "requestBodies")
                .flatMap(kind -> declared.flatMap(section -> section.section(kind, false)).stream())
                .forEach(bodies -> bodies.sections().forEach(CtrSection::checkSchemaPlacement));
        if (scheme.isEmpty()) {
            declared.ifPresent(section -> section.copyRemaining(components, key -> key, ""));
            return components;
        }
        ObjectNode schemes = JsonLineNumbers.object();
        file.put("authentication", schemes, SCHEME_NAME, scheme.get());
        declared.ifPresent(section -> section.copyRemaining(components, key -> key, "securitySchemes"));
        declared.flatMap(section -> section.section("securitySchemes", false))
                .ifPresent(own -> own.copyRemaining(schemes, key -> key, SCHEME_NAME));
        file.put("authentication", components, "securitySchemes", schemes);
        return components;
    }

    /** CTR names no OpenAPI version. It is 3.0 if it has keywords that 3.1 would ignore, such as {@code nullable}. */
    private static boolean usesOpenApi30Keywords(JsonNode tree) {
        return Stream.of("nullable", "exclusiveMinimum", "exclusiveMaximum")
                .flatMap(keyword -> tree.findValues(keyword).stream())
                .anyMatch(JsonNode::isBoolean);
    }
}
