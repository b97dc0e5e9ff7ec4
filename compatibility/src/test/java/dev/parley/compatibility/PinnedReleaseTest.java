package dev.parley.compatibility;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PinnedReleaseTest {
    private static final Path CHECKOUT = Path.of("..");

    @TempDir
    Path scratch;

    @ParameterizedTest
    @MethodSource(PinnedRelease.ALL)
    void thePinnedFilesAreUnchanged(PinnedRelease release) throws Exception {
        assertThat(release.actualChecksum())
                .as("checksum of %s, which must never change: restore it with git", release.file(""))
                .isEqualTo(release.checksum());
    }

    @ParameterizedTest
    @MethodSource(PinnedRelease.ALL)
    void aFolderStoreGivesTheSameResults(PinnedRelease release) throws Exception {
        release.copy("store", scratch.resolve("store"));
        try (StepRunner runner = new StepRunner(release, scratch)) {
            runner.assertRepeats("cli");
        }
    }

    @ParameterizedTest
    @MethodSource(PinnedRelease.ALL)
    void aSqliteDatabaseGivesTheSameResults(PinnedRelease release) throws Exception {
        try (StepRunner runner = new StepRunner(release, scratch)) {
            PinnedDatabases.serveSqlite(release, scratch, runner);
            assertRegistryRepeats(runner, "rest-sqlite");
        }
    }

    @ParameterizedTest
    @MethodSource(PinnedRelease.ALL)
    void aPostgresDatabaseGivesTheSameResults(PinnedRelease release) throws Exception {
        try (EmbeddedPostgres postgres = PinnedDatabases.startPostgres();
                StepRunner runner = new StepRunner(release, scratch)) {
            PinnedDatabases.servePostgres(release, postgres, runner);
            assertRegistryRepeats(runner, "rest-postgres");
        }
    }

    @ParameterizedTest
    @MethodSource(PinnedRelease.ALL)
    void theReleasedClientStillWorksWithTheRegistry(PinnedRelease release) throws Exception {
        try (StepRunner runner = new StepRunner(release, scratch)) {
            runner.serve("--data", scratch.resolve("data"), true);
            runner.assertRepeats("client");
            runner.require("parley can-i-deploy --service mobile/app --version 1 --environment production");
        }
    }

    @ParameterizedTest
    @MethodSource(PinnedRelease.ALL)
    void theLoopOverRestGivesTheSameResults(PinnedRelease release) throws Exception {
        try (StepRunner runner = new StepRunner(release, scratch)) {
            runner.serve("--data", scratch.resolve("data"), true);
            runner.assertRepeats("rest-loop");
        }
    }

    @ParameterizedTest
    @MethodSource(PinnedRelease.ALL)
    void theSameSeedsGenerateTheSameValues(PinnedRelease release) throws Exception {
        try (StepRunner runner = new StepRunner(release, scratch)) {
            runner.assertRepeats("generated");
        }
    }

    @ParameterizedTest
    @MethodSource(PinnedRelease.ALL)
    void consumerTestsRecordTheSameFixtureIds(PinnedRelease release) throws Exception {
        try (StepRunner runner = new StepRunner(release, scratch)) {
            runner.assertRepeats("consumers");
        }
        assertThat(PinnedRelease.fixturesIn(scratch.resolve("store")))
                .containsExactlyElementsOf(Files.readAllLines(release.file("fixture-ids.txt")));
    }

    @ParameterizedTest
    @MethodSource(PinnedRelease.ALL)
    void consumerTestsChangeNoFixtureOfAFolderStore(PinnedRelease release) throws Exception {
        Path store = release.copy("store", scratch.resolve("store"));
        try (StepRunner runner = new StepRunner(release, scratch)) {
            // Without the probe, so that its stored measurement is what keeps the fixture the same.
            for (String tests : List.of("WebConsumer", "StatefulConsumer", "ProbedConsumer")) {
                runner.perform("test " + tests);
            }
        }
        assertThat(PinnedRelease.fixturesIn(store))
                .containsExactlyElementsOf(PinnedRelease.fixturesIn(release.file("store")))
                .allSatisfy(
                        name -> assertThat(store.resolve(name)).hasSameBinaryContentAs(release.file("store/" + name)));
    }

    @ParameterizedTest
    @MethodSource(PinnedRelease.ALL)
    void everyCommandRouteAndToolIsStillOffered(PinnedRelease release) throws Exception {
        List<String> pinned = Files.readAllLines(release.file("offered.txt"));
        try (StepRunner runner = new StepRunner(release, scratch)) {
            runner.serve("--data", scratch.resolve("data"), true);
            Set<String> offered = OfferedNames.of(runner);
            assertThat(pinned.stream().filter(line -> !offered.contains(line) && !line.endsWith(OfferedNames.REQUIRED)))
                    .as("no longer offered")
                    .isEmpty();
            assertThat(offered.stream().filter(line -> line.endsWith(OfferedNames.REQUIRED) && !pinned.contains(line)))
                    .filteredOn(line -> pinned.contains(line.replaceFirst(": .*", "")))
                    .as("newly required")
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @MethodSource(PinnedRelease.ALL)
    void everySettingIsStillNamed(PinnedRelease release) throws IOException {
        assertThat(OfferedNames.missingSettings(Files.readAllLines(release.file("settings.txt")), CHECKOUT))
                .isEmpty();
    }

    /** The module {@code install} checks that each api.txt matches the compiled classes. */
    @ParameterizedTest
    @MethodSource(PinnedRelease.ALL)
    void thePublicApiHasLostNothing(PinnedRelease release) throws IOException {
        Map<String, Path> dumps = PinnedRelease.filesIn(release.file("api"));
        assertThat(dumps).isNotEmpty();
        for (Map.Entry<String, Path> dump : dumps.entrySet()) {
            Path module = OfferedNames.modules(CHECKOUT).stream()
                    .filter(folder -> dump.getKey().equals(folder.getFileName() + ".txt"))
                    .findFirst()
                    .orElseThrow(() -> new AssertionError("No module is left for " + dump.getValue()));
            List<String> now = apiEntries(module.resolve("api.txt"));
            assertThat(apiEntries(dump.getValue()))
                    .filteredOn(entry -> !now.contains(entry) && !now.contains(entry.replace(" [abstract]", "")))
                    .as("removed from %s", module)
                    .isEmpty();
        }
    }

    /** One entry for each type, and for each of its supertypes, annotation targets and members. */
    private static List<String> apiEntries(Path dump) throws IOException {
        List<String> entries = new ArrayList<>();
        String type = "";
        for (String line : Files.readAllLines(dump)) {
            if (line.startsWith(" ")) {
                entries.add(type + line);
            } else if (!line.startsWith("#")) {
                String[] parts = line.split(" : | on \\[|, |]$", -1);
                type = parts[0];
                for (String part : parts) {
                    entries.add(type + " " + part);
                }
            }
        }
        return entries;
    }

    private static void assertRegistryRepeats(StepRunner runner, String ownTranscript) throws Exception {
        // The database has one pending delivery, which must still go out, signed with the stored secret.
        ParleyCommand.await(() -> !runner.provider.webhooks.isEmpty());
        CastleProviderServer.ReceivedWebhook webhook = runner.provider.webhooks.get(0);
        Mac mac = Mac.getInstance("HmacSHA256");
        mac.init(new SecretKeySpec("pinned-webhook-secret-for-tests-only".getBytes(UTF_8), "HmacSHA256"));
        byte[] hash = mac.doFinal((webhook.timestamp() + "." + webhook.body()).getBytes(UTF_8));
        assertThat(webhook.signature()).isEqualTo("sha256=" + HexFormat.of().formatHex(hash));

        runner.assertRepeats(ownTranscript);
        runner.assertRepeats("rest");
        runner.assertRepeats("cli");
    }
}
