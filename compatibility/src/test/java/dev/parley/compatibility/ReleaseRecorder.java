package dev.parley.compatibility;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.HttpServer;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Writes the files of a new release, with that release's jars on the class path. The README says how to run it. */
record ReleaseRecorder(PinnedRelease release, Path scratch) {
    public static void main(String[] arguments) throws Exception {
        PinnedRelease release = new PinnedRelease(arguments[0], "");
        assertThat(release.file("store")).as("a release is pinned only once").doesNotExist();
        ReleaseRecorder recorder = new ReleaseRecorder(release, Files.createTempDirectory(Path.of("target"), "record"));
        recorder.writeStores();
        recorder.writeTranscripts();
        recorder.writeClientRequests();
        recorder.writeOffered(Path.of(arguments[1]));
        System.out.println("checksum: " + release.actualChecksum());
    }

    private void writeStores() throws Exception {
        try (StepRunner runner = runner("folder")) {
            runner.useStore(release.file("store").toString());
            for (String step : steps("make-folder")) {
                if (step.startsWith("! ")) {
                    assertThat(runner.perform(step.substring(2)).path("exit").asInt())
                            .isOne();
                } else {
                    runner.require(step);
                }
            }
        }
        for (Path file :
                PinnedRelease.filesIn(release.file("store/towers/fixtures")).values()) {
            Files.writeString(file, Files.readString(file).replace("As approved", "Edited after approval"));
        }
        fillRegistry("--data", scratch.resolve("data"));
        Files.copy(
                scratch.resolve("data/parley.db"),
                Files.createDirectory(release.file("sqlite")).resolve("parley.db"));
        try (EmbeddedPostgres postgres = PinnedDatabases.startPostgres()) {
            fillRegistry("--database", postgres.getJdbcUrl("postgres", "postgres"));
            Process dump = new ProcessBuilder(
                            "pg_dump",
                            "--inserts",
                            "--no-owner",
                            "--no-privileges",
                            "postgresql://postgres@127.0.0.1:" + postgres.getPort() + "/postgres")
                    .start();
            String sql = new String(dump.getInputStream().readAllBytes(), UTF_8);
            assertThat(dump.waitFor()).as("exit status of pg_dump").isZero();
            // Drops comments, blank lines, and psql's own commands, which JDBC cannot run.
            Files.writeString(release.file("postgres.sql"), sql.replaceAll("(?m)^(--.*|\\\\.*|)\n", ""));
        }
    }

    private void fillRegistry(String flag, Object database) throws Exception {
        try (StepRunner runner = runner(flag.substring(2) + "-client")) {
            runner.serve(flag, database, true);
            String lastId = "";
            for (String step : steps("make-registry")) {
                lastId = runner.require(step.replace("${lastId}", lastId))
                        .at("/json/id")
                        .asText();
            }
            for (String webhook : List.of("ci", "down")) {
                ParleyCommand.await(() ->
                        runner.require("GET /api/webhooks/" + webhook + "/deliveries").findValues("outcome").stream()
                                .allMatch(outcome -> outcome.asText().matches(".*(204|404).*")));
            }
        }
    }

    private void writeTranscripts() throws Exception {
        release.copy("store", scratch.resolve("cli/store"));
        for (String name : List.of("cli", "generated", "consumers")) {
            try (StepRunner runner = runner(name)) {
                record(runner, name, name);
            }
        }
        try (StepRunner runner = runner("rest-loop")) {
            runner.serve("--data", scratch.resolve("rest-loop"), true);
            record(runner, "rest-loop", "rest-loop");
        }
        Files.write(release.file("fixture-ids.txt"), PinnedRelease.fixturesIn(scratch.resolve("consumers/store")));
        try (StepRunner runner = runner("sqlite")) {
            PinnedDatabases.serveSqlite(release, scratch.resolve("sqlite"), runner);
            record(runner, "rest-database", "rest-sqlite");
            record(runner, "rest", "rest");
        }
        try (EmbeddedPostgres postgres = PinnedDatabases.startPostgres();
                StepRunner runner = runner("postgres")) {
            PinnedDatabases.servePostgres(release, postgres, runner);
            record(runner, "rest-database", "rest-postgres");
        }
    }

    /** Puts a proxy between the release's client and its registry. A read that is repeated before a write is kept once. */
    private void writeClientRequests() throws Exception {
        List<String> lines = new ArrayList<>();
        Set<String> sinceLastWrite = new LinkedHashSet<>();
        HttpServer proxy = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        try (StepRunner registry = runner("registry");
                StepRunner client = runner("client")) {
            registry.serve("--data", scratch.resolve("registry"), true);
            proxy.createContext("/", exchange -> {
                try (exchange) {
                    String step = "%s %s [Accept: %s] %s"
                            .formatted(
                                    exchange.getRequestMethod(),
                                    exchange.getRequestURI(),
                                    exchange.getRequestHeaders().getFirst("Accept"),
                                    new String(exchange.getRequestBody().readAllBytes(), UTF_8))
                            .strip();
                    JsonNode result = registry.perform(step);
                    if (sinceLastWrite.add(step)) {
                        lines.add(line(step, withoutNewValues(result.deepCopy())));
                    }
                    if (result.at("/json/changed").asInt() > 0) {
                        sinceLastWrite.clear();
                    }
                    exchange.sendResponseHeaders(result.path("status").asInt(), 0);
                    exchange.getResponseBody()
                            .write(result.path("json").toString().getBytes(UTF_8));
                } catch (Exception e) {
                    throw new IOException(e);
                }
            });
            proxy.start();
            client.useStore("http://127.0.0.1:" + proxy.getAddress().getPort());
            for (String step : steps("client")) {
                client.require(step);
            }
        } finally {
            proxy.stop(0);
        }
        Files.write(release.file("client.jsonl"), lines);
    }

    /** A key's id is random, and an approved fixture's digest covers the time at which the registry approved it. */
    private static JsonNode withoutNewValues(JsonNode result) {
        result.findParents("scopes").forEach(key -> ((ObjectNode) key).put("id", PinnedJson.ANY));
        result.findParents("digest").stream()
                .filter(row -> row.at("/document/approvedAt").isTextual())
                .forEach(row -> ((ObjectNode) row).put("digest", PinnedJson.ANY));
        return result;
    }

    private void writeOffered(Path checkout) throws Exception {
        try (StepRunner runner = runner("offered")) {
            runner.serve("--data", scratch.resolve("offered"), true);
            Files.write(release.file("offered.txt"), OfferedNames.of(runner));
        }
        Path api = Files.createDirectory(release.file("api"));
        for (Path module : OfferedNames.modules(checkout)) {
            if (Files.exists(module.resolve("api.txt"))) {
                Files.copy(module.resolve("api.txt"), api.resolve(module.getFileName() + ".txt"));
            }
        }
        assertThat(OfferedNames.missingSettings(Files.readAllLines(release.file("settings.txt")), checkout))
                .isEmpty();
    }

    private void record(StepRunner runner, String steps, String transcript) throws Exception {
        List<String> lines = new ArrayList<>();
        for (String step : steps(steps)) {
            lines.add(line(step, runner.perform(step)));
        }
        Files.write(release.file(transcript + ".jsonl"), lines);
    }

    private StepRunner runner(String folder) throws IOException {
        return new StepRunner(release, scratch.resolve(folder));
    }

    private static String line(String step, JsonNode result) {
        return StepRunner.JSON
                .createObjectNode()
                .put("step", step)
                .set("gives", result)
                .toString();
    }

    private static List<String> steps(String name) throws IOException {
        return Files.readAllLines(Path.of("steps", name + ".txt")).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .toList();
    }
}
