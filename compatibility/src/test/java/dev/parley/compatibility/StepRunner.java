package dev.parley.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;

/** Performs steps: commands, HTTP requests and consumer tests. The README has their syntax. It stops what it starts. */
final class StepRunner implements AutoCloseable {
    static final ObjectMapper JSON = new ObjectMapper();

    /** The admin's key in every pinned database. It opens nothing else. */
    private static final String ADMIN_KEY = "pinned-admin-key-for-tests-only-0123456789";

    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final Pattern WORD = Pattern.compile("'([^']*)'|\\S+");
    private static final Pattern HEADER = Pattern.compile(" \\[([\\w-]+): ([^\\]]*)]");
    private static final Pattern REQUEST = Pattern.compile("(\\S+) (\\S+)((?:" + HEADER + ")*) ?(?<body>.*)");

    final CastleProviderServer provider = new CastleProviderServer();

    private final PinnedRelease release;
    private final List<ParleyCommand> servers = new ArrayList<>();
    private final Map<String, String> settings =
            new HashMap<>(Map.of("parley.token", ADMIN_KEY, "parley.run", "pinned", "parley.branch", "main"));
    private String mockUrl = "";
    private String lastErrors = "";

    /** The store is the folder {@code store} in {@code scratch}, until another is chosen. */
    StepRunner(PinnedRelease release, Path scratch) throws IOException {
        this.release = release;
        settings.put("parley.cache", scratch.resolve("cache").toString());
        useStore(scratch.resolve("store").toString());
    }

    void useStore(String store) {
        settings.put("parley.store", store);
    }

    /** Starts a registry, and makes it the store. Only an empty one is told the admin's key. */
    String serve(String flag, Object database, boolean empty) throws Exception {
        String url = start("serve --quiet " + flag + " '" + database + "' --webhook-host " + provider.host()
                + (empty ? " -Dparley.adminToken=" + ADMIN_KEY : ""));
        useStore(url);
        return url;
    }

    /** Repeats the steps of a pinned transcript, and compares each result with the release's. */
    void assertRepeats(String transcript) throws Exception {
        Path file = release.file(transcript + ".jsonl");
        List<String> lines = Files.readAllLines(file);
        assertThat(lines).isNotEmpty();
        List<String> failures = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            JsonNode line = JSON.readTree(lines.get(i));
            String step = line.required("step").asText();
            List<String> found = PinnedJson.differences("$", line.required("gives"), perform(step));
            if (!found.isEmpty()) {
                failures.add(
                        "%s:%d %.200s%n  %s%n%s".formatted(file, i + 1, step, String.join("\n  ", found), lastErrors));
            }
        }
        assertThat(failures).withFailMessage(() -> String.join("\n", failures)).isEmpty();
    }

    /** Performs a step that must succeed. */
    JsonNode require(String step) throws Exception {
        JsonNode result = perform(step);
        assertThat(result.path("exit").asInt() == 0 && result.path("status").asInt() < 400)
                .as("%s succeeds: %s %s", step, result, lastErrors)
                .isTrue();
        return result;
    }

    ObjectNode perform(String step) throws Exception {
        lastErrors = "";
        String line = step.replace("${inputs}", "releases/" + release.version() + "/inputs")
                .replace("${provider}", "http://" + provider.host());
        String[] parts = line.split(" ", 2);
        return switch (parts[0]) {
            case "parley" -> run(parts[1]);
            case "test" -> test(words(parts[1]));
            case "mock" -> {
                mockUrl = start(line);
                yield JSON.createObjectNode();
            }
            default -> send(line);
        };
    }

    private ObjectNode run(String line) throws Exception {
        ParleyCommand command = command(line);
        ObjectNode result = JSON.createObjectNode().put("exit", command.exitStatus());
        lastErrors = command.err.toString();
        return line.contains("--json") ? withJson(result, command.out.toString()) : result;
    }

    private String start(String line) throws Exception {
        ParleyCommand server = command(line + " --port 0 --json");
        servers.add(server);
        return server.url();
    }

    private ParleyCommand command(String line) {
        Stream<String> flags = settings.entrySet().stream().map(setting -> "-D" + setting);
        return new ParleyCommand(Stream.concat(words(line).stream(), flags).toList());
    }

    private ObjectNode test(List<String> words) {
        LauncherDiscoveryRequestBuilder request = LauncherDiscoveryRequestBuilder.request()
                .selectors(DiscoverySelectors.selectClass("com.example.PinnedConsumers$" + words.get(0)))
                .configurationParameters(settings);
        words.stream()
                .skip(1)
                .map(word -> word.split("=", 2))
                .forEach(pair -> request.configurationParameter(pair[0], pair[1]));
        SummaryGeneratingListener listener = new SummaryGeneratingListener();
        LauncherFactory.create().execute(request.build(), listener);
        assertThat(listener.getSummary().getFailures())
                .map(failure -> failure.getException())
                .isEmpty();
        return JSON.createObjectNode()
                .put("passed", Math.toIntExact(listener.getSummary().getTestsSucceededCount()));
    }

    private ObjectNode send(String line) throws Exception {
        Matcher parts = REQUEST.matcher(line);
        assertThat(parts.matches()).as(line).isTrue();
        String base = mockUrl.isEmpty() ? settings.get("parley.store") : mockUrl;
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(base + parts.group(2)))
                .header("Authorization", "Bearer " + ADMIN_KEY)
                .method(parts.group(1), HttpRequest.BodyPublishers.ofString(parts.group("body")));
        if (!parts.group("body").isEmpty()) {
            request.header("Content-Type", "application/json");
        }
        HEADER.matcher(parts.group(3)).results().forEach(header -> request.setHeader(header.group(1), header.group(2)));
        HttpResponse<String> response = HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString());
        String type = response.headers().firstValue("Content-Type").orElse("").replaceFirst(";.*", "");
        ObjectNode result =
                JSON.createObjectNode().put("status", response.statusCode()).put("type", type);
        if (!mockUrl.isEmpty()) {
            return result.put("body", response.body());
        }
        return type.endsWith("json") ? withJson(result, response.body()) : result;
    }

    /** Replaces what differs between machines, runs and kinds of store with placeholders. */
    private ObjectNode withJson(ObjectNode result, String text) throws IOException {
        String portable = text.replace("http://" + provider.host(), "${provider}")
                .replace(settings.get("parley.store"), "${store}")
                .replace("${store}/store/", "${store}/")
                .replace(Path.of("").toAbsolutePath() + "/", "");
        return text.isBlank() ? result : result.set("json", JSON.readTree(portable));
    }

    private static List<String> words(String line) {
        return WORD.matcher(line)
                .results()
                .map(word -> word.group(word.group(1) == null ? 0 : 1))
                .toList();
    }

    @Override
    public void close() throws InterruptedException {
        for (ParleyCommand server : servers) {
            server.close();
        }
        provider.close();
    }
}
