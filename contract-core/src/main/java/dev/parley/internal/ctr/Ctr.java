package dev.parley.internal.ctr;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.Lines;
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
public record Ctr(ObjectNode openApi, List<CtrFault> faults) {
    /** The extension that holds an endpoint's {@code rate_limit}. */
    public static final String RATE_LIMIT = "x-rate-limit";

    private static final List<String> KEYS = List.of(
            "contract_id",
            "version",
            "service_name",
            "protocol",
            "base_path",
            "metadata",
            "authentication",
            "endpoints",
            "components");
    private static final String NUMBER = "(0|[1-9][0-9]*)";
    private static final Pattern SEMVER = Pattern.compile(NUMBER + "\\." + NUMBER + "\\." + NUMBER
            + "(-[0-9A-Za-z-][0-9A-Za-z.-]*)?(\\+[0-9A-Za-z-][0-9A-Za-z.-]*)?");

    /** Whether a file that is not OpenAPI seems to be a CTR file, even an invalid one. */
    public static boolean isMeant(JsonNode tree) {
        return tree.has("contract_id")
                || (tree.has("endpoints") && (tree.has("service_name") || tree.has("base_path")));
    }

    public static Ctr of(JsonNode tree) {
        Section file = new Section(tree, 1, "CTR file", new ArrayList<>());
        file.allowOnly(KEYS);
        checkProtocol(file);
        ObjectNode spec = Lines.object();
        spec.put("openapi", isSpelledAs30(tree) ? "3.0.3" : "3.1.0");
        Lines.put(spec, file.line("service_name"), "info", info(file));
        Lines.put(
                spec,
                file.line("base_path"),
                "servers",
                Json.array().add(Json.object().put("url", basePath(file))));
        Optional<ObjectNode> scheme = file.section("authentication", true).flatMap(Authentication::scheme);
        if (scheme.isPresent()) {
            ObjectNode way = Json.object().set(Authentication.NAME, Json.array());
            Lines.put(
                    spec, file.line("authentication"), "security", Json.array().add(way));
        }
        Lines.put(spec, file.line("endpoints"), "paths", Endpoints.paths(file));
        ObjectNode components = components(file, scheme);
        if (!components.isEmpty()) {
            Lines.put(spec, file.line("components"), "components", components);
        }
        file.carryExtensions(spec);
        return new Ctr(
                spec,
                file.faults().stream()
                        .sorted(Comparator.comparing(CtrFault::line))
                        .toList());
    }

    private static void checkProtocol(Section file) {
        if (file.has("protocol") && !file.text("protocol").matches("(?i)REST|HTTPS?")) {
            file.refuse(
                    "invalid-value",
                    "protocol",
                    "Parley checks HTTP, not the protocol " + file.shown("protocol") + ". Use REST.");
        }
    }

    private static ObjectNode info(Section file) {
        ObjectNode info = Lines.object();
        Lines.put(info, file.line("service_name"), "title", TextNode.valueOf(file.required("service_name", false)));
        Lines.put(info, file.line("version"), "version", TextNode.valueOf(version(file)));
        Optional<Section> metadata = file.section("metadata", false);
        metadata.ifPresent(section -> section.carry("description", info, "description"));
        String id = file.required("contract_id", false);
        if (!id.isEmpty()) {
            Lines.put(info, file.line("contract_id"), "x-contract-id", TextNode.valueOf(id));
        }
        metadata.ifPresent(
                section -> section.carryRest(info, key -> key.startsWith("x-") ? key : "x-" + key, "description"));
        return info;
    }

    private static String version(Section file) {
        String version = file.required("version", false);
        if (!version.isEmpty() && !SEMVER.matcher(version).matches()) {
            file.fault(
                    "invalid-value",
                    "version",
                    "The version " + file.shown("version")
                            + " is not a semantic version. Write three numbers, as in 1.2.0.");
        }
        return version;
    }

    private static String basePath(Section file) {
        if (!file.text("base_path").matches("(/(?!/)[^?#]*)?")
                || file.value().path("base_path").isContainerNode()) {
            file.refuse(
                    "invalid-value",
                    "base_path",
                    "\"base_path\" cannot be " + file.shown("base_path") + ". Write a path, as in /api.");
        }
        return file.text("base_path").startsWith("/") ? file.text("base_path") : "/";
    }

    private static ObjectNode components(Section file, Optional<ObjectNode> scheme) {
        ObjectNode components = Lines.object();
        Optional<Section> given = file.section("components", false);
        Stream.of("responses", "requestBodies")
                .flatMap(kind -> given.flatMap(section -> section.section(kind, false)).stream())
                .forEach(bodies -> bodies.sections().forEach(Section::requireContent));
        if (scheme.isEmpty()) {
            given.ifPresent(section -> section.carryRest(components, key -> key, ""));
            return components;
        }
        ObjectNode schemes = Lines.object();
        Lines.put(schemes, file.line("authentication"), Authentication.NAME, scheme.get());
        given.ifPresent(section -> section.carryRest(components, key -> key, "securitySchemes"));
        given.flatMap(section -> section.section("securitySchemes", false))
                .ifPresent(own -> own.carryRest(schemes, key -> key, Authentication.NAME));
        Lines.put(components, file.line("authentication"), "securitySchemes", schemes);
        return components;
    }

    /**
     * A CTR file declares no OpenAPI version. It is read as 3.0 if it has {@code nullable} or a boolean exclusive
     * bound, which 3.1 would ignore.
     */
    private static boolean isSpelledAs30(JsonNode tree) {
        return Stream.of("nullable", "exclusiveMinimum", "exclusiveMaximum")
                .flatMap(keyword -> tree.findValues(keyword).stream())
                .anyMatch(JsonNode::isBoolean);
    }
}
