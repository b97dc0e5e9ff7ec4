package dev.parley.compatibility;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.cli.internal.Main;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;

/** What a build offers, as one line for each command, route or tool, and {@code OWNER: ARGUMENT} for what it takes. */
final class OfferedNames {
    static final String REQUIRED = " is required";

    private static final String MCP_REQUESTS = """
            {"jsonrpc":"2.0","id":1,"method":"initialize","params":{"protocolVersion":"2025-06-18","capabilities":{},"clientInfo":{"name":"test","version":"1"}}}
            {"jsonrpc":"2.0","method":"notifications/initialized"}
            {"jsonrpc":"2.0","id":2,"method":"tools/list"}
            {"jsonrpc":"2.0","id":3,"method":"prompts/list"}
            """;

    private final Set<String> lines = new TreeSet<>();

    private OfferedNames() {}

    /** The runner's store must be a registry. */
    static Set<String> of(StepRunner runner) throws Exception {
        OfferedNames names = new OfferedNames();
        names.addCommand("parley", ParleyCommand.parser());
        names.addRoutes(runner.require("GET /api/openapi.json").path("json"));
        names.addMcpTools();
        runner.require("parley lint --list-rules --json")
                .findValuesAsText("code")
                .forEach(code -> names.lines.add("lint rule " + code));
        return names.lines;
    }

    private void addCommand(String name, CommandLine command) {
        lines.add(name);
        command.getCommandSpec().optionsMap().forEach((flag, option) -> addArgument(name + ": " + flag, option));
        command.getCommandSpec()
                .positionalParameters()
                .forEach(parameter ->
                        addArgument(name + ": #" + parameter.index().min(), parameter));
        command.getSubcommands().forEach((word, subcommand) -> addCommand(name + " " + word, subcommand));
    }

    private void addArgument(String name, ArgSpec argument) {
        String line = name + (argument.arity().max() > 0 ? " VALUE" : "");
        add(line, argument.required());
        if (argument.isMultiValue()) {
            lines.add(line + "...");
        }
    }

    private void addMcpTools() throws Exception {
        // A process of its own, because the server writes to System.out.
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process server = new ProcessBuilder(
                        java,
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "mcp")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        CompletableFuture.delayedExecutor(1, TimeUnit.MINUTES).execute(server::destroy);
        try {
            server.getOutputStream().write(MCP_REQUESTS.getBytes(UTF_8));
            server.getOutputStream().flush();
            for (String response : server.inputReader(UTF_8).lines().limit(3).toList()) {
                JsonNode result = StepRunner.JSON.readTree(response).path("result");
                result.path("prompts")
                        .forEach(prompt ->
                                lines.add("mcp prompt " + prompt.path("name").asText()));
                for (JsonNode tool : result.path("tools")) {
                    String name = "mcp tool " + tool.path("name").asText();
                    lines.add(name);
                    addProperties(name + ": ", tool.path("inputSchema"));
                    tool.at("/outputSchema/properties")
                            .fieldNames()
                            .forEachRemaining(key -> lines.add(name + ": gives " + key));
                }
            }
        } finally {
            server.destroy();
        }
    }

    private void addRoutes(JsonNode spec) {
        for (Map.Entry<String, JsonNode> path : spec.path("paths").properties()) {
            for (Map.Entry<String, JsonNode> method : path.getValue().properties()) {
                JsonNode operation = method.getValue();
                if (operation.has("responses")) {
                    String name = "route " + method.getKey() + " " + path.getKey();
                    lines.add(name);
                    for (JsonNode reference : operation.path("parameters")) {
                        JsonNode parameter = resolve(spec, reference);
                        if (parameter.path("in").asText().equals("query")) {
                            add(
                                    name + ": query " + parameter.path("name").asText(),
                                    parameter.path("required").asBoolean());
                        }
                    }
                    JsonNode body =
                            resolve(spec, operation.path("requestBody")).at("/content/application~1json/schema");
                    addProperties(name + ": body ", resolve(spec, body));
                }
            }
        }
    }

    private void addProperties(String prefix, JsonNode schema) {
        schema.path("properties").fieldNames().forEachRemaining(key -> add(prefix + key, false));
        schema.path("required").forEach(key -> add(prefix + key.asText(), true));
    }

    private void add(String line, boolean required) {
        lines.addAll(required ? List.of(line, line + REQUIRED) : List.of(line));
    }

    private static JsonNode resolve(JsonNode spec, JsonNode node) {
        return node.has("$ref")
                ? resolve(spec, spec.at(node.get("$ref").asText().substring(1)))
                : node;
    }

    /** The folders of a checkout's published modules. */
    static List<Path> modules(Path checkout) throws IOException {
        return Pattern.compile("<module>((?:\\w+/)?contract-[\\w-]+)</module>")
                .matcher(Files.readString(checkout.resolve("pom.xml")))
                .results()
                .map(module -> checkout.resolve(module.group(1)))
                .toList();
    }

    /** The settings that no compiled class of a checkout names, either whole or as a prefix and a last part. */
    static List<String> missingSettings(List<String> settings, Path checkout) throws IOException {
        // In a class file, a short text constant is the bytes 1 and 0, its length, and its characters.
        Pattern constant = Pattern.compile("\\x01\\x00(.)(?=([\\w.]+))", Pattern.DOTALL);
        Set<String> constants = new HashSet<>();
        for (Path module : modules(checkout)) {
            Path classes = module.resolve("target/classes");
            for (Path file :
                    Files.exists(classes) ? PinnedRelease.filesIn(classes).values() : List.<Path>of()) {
                constant.matcher(Files.readString(file, ISO_8859_1))
                        .results()
                        .filter(found ->
                                found.group(1).charAt(0) <= found.group(2).length())
                        .forEach(found -> constants.add(found.group(2)
                                .substring(0, found.group(1).charAt(0))
                                .replaceAll("^\\.|\\.$", "")));
            }
        }
        return settings.stream()
                .filter(key -> !constants.contains(key.replace("+", "")))
                .filter(key -> !constants.containsAll(List.of(key.split("\\.?\\+", -1))))
                .toList();
    }
}
