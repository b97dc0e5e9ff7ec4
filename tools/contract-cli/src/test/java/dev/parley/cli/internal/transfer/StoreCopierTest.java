package dev.parley.cli.internal.transfer;

import static dev.parley.internal.version.deployment.DeploymentEvent.Action.DEPLOYED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.parley.cli.internal.CliProject.Run;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.folder.FolderStore;
import dev.parley.internal.version.deployment.DeploymentEvent;
import dev.parley.internal.version.deployment.DeploymentRepository;
import dev.parley.registry.internal.access.AccessScope;
import dev.parley.tasks.internal.deploy.RecordDeploymentTask;
import dev.parley.tasks.internal.publish.VersionPublisher;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class StoreCopierTest extends OnRelayedRegistry {
    private Path backup;
    private String fixture;

    @BeforeEach
    void fill() {
        backup = folder.resolve("backup");
        fixture = cli.approved(
                "Web App", "shows", "/castles/1", "'year': 1519, 'rooms': [{'size': 1.50}], 'name': 'Château \\u2603'");
        cli.publishProvider("1");
        cli.publishProvider("2", "year:", "built:");
        cli.runOk("publish --version 1 --service", "Web App");
        cli.deploy("castles", "1");
        cli.runOk("record-deployment --environment production --version 1 --service", "Web App");
    }

    private Run push(String... flags) {
        return relay.run("push " + cli.folder, flags);
    }

    private Run pull(String... flags) {
        return relay.run("pull " + backup, flags);
    }

    private List<String> live(Store store) {
        return new DeploymentRepository(store)
                .liveEvents("castles", null).stream()
                        .map(DeploymentEvent::version)
                        .toList();
    }

    @Test
    void aStoreComesBackByteForByteAndRepeatingChangesNothing() throws IOException {
        cli.deploy("castles", "2");
        Files.writeString(cli.folder.resolve("README.md"), "Not a document.");
        assertThat(push().status()).isZero();
        assertThat(relay.during(() -> assertThat(push().out()).contains("Copied 0 documents")))
                .doesNotContain("WRITE");
        assertThat(relay.runAs(relay.key("backup", AccessScope.READ), "pull " + backup)
                        .status())
                .isZero();
        assertThat(filesIn(backup)).isEqualTo(filesIn(cli.folder));
        assertThat(pull().out()).contains("Copied 0 documents");
    }

    @Test
    void aFolderTakesAnAdminsKey() {
        assertThat(relay.runAs(relay.key("ci", AccessScope.RECORD), "push " + cli.folder)
                        .err())
                .contains("does not have the scope \"admin\"");
        assertThat(relay.fixtures()).isEmpty();
        assertThat(relay.runAs("wrong", "pull " + backup).status()).isEqualTo(2);
        assertThat(backup).doesNotExist();
    }

    @Test
    void whatDiffersStopsAllUntilTheUserChooses() throws IOException {
        push();
        pull();
        relay.runOk("fixtures reject " + fixture);
        cli.runTest("shop", "castles", "new", "/castles/2", "");
        Map<String, String> pulled = filesIn(backup);
        for (Run refused : List.of(push(), pull())) {
            assertThat(refused.status()).isEqualTo(1);
            assertThat(refused.err()).contains("Nothing was copied", fixture, "--force");
        }
        assertThat(filesIn(backup)).isEqualTo(pulled);
        assertThat(relay.paths()).containsExactly("/castles/1 rejected");
        assertThat(push("--keep").status()).isZero();
        assertThat(relay.paths()).containsExactlyInAnyOrder("/castles/1 rejected", "/castles/2 draft");
        assertThat(push("--force").status()).isZero();
        assertThat(relay.paths()).contains("/castles/1 approved");
    }

    @Test
    void anEndedDeploymentEndsOnTheOtherSideAndIsRevivedOnlyOnRequest() {
        push();
        pull();
        relay.runOk("record-deployment --service castles --version 2 --environment production");
        assertThat(push("--force").err()).contains("Not made live again");
        assertThat(live(relay.store())).containsExactly("2");
        pull();
        assertThat(live(new FolderStore(backup))).containsExactly("2");
        push("--revive");
        assertThat(live(relay.store())).containsExactly("2", "1");
    }

    @Test
    void aFolderWithAnyDocumentDamagedOrANeededOneMissingIsRefusedBeforeAnythingIsSent() throws IOException {
        for (Map.Entry<String, String> file : filesIn(cli.folder).entrySet()) {
            Path path = cli.folder.resolve(file.getKey());
            Files.writeString(path, "<<<<<<< HEAD\n" + file.getValue());
            assertThat(push().err()).contains(path.getFileName().toString());
            Files.delete(path);
            if (file.getKey()
                    .matches(".*\\W(specs|frozen|publications|deployments|environments|services|consumers)\\W.*")) {
                assertThat(push().status()).as(file.getKey()).isEqualTo(2);
            }
            Files.writeString(path, file.getValue());
        }
        assertThat(relay.run("push " + backup).err()).contains("There is no store");
        assertThat(relay.requests).isEmpty();
    }

    @Test
    void aLargePushThatBreaksOffCannotBeAskedAboutAndIsFinishedByTheNext() throws IOException {
        for (int n = 0; n < 5; n++) {
            cli.runOk(
                    "fixtures update " + cli.runTest("shop", "castles", "test " + n, "/castles/c" + n, ""),
                    "--notes",
                    "n".repeat(900_000));
        }
        relay.before = request -> relay.isDown = Collections.frequency(relay.requests, "WRITE") > 3;
        assertThat(push().err()).contains("push again");
        relay.before = request -> {};
        relay.isDown = false;
        assertThat(relay.run("can-i-deploy --service castles --version 2 --environment production")
                        .err())
                .contains("has no environment");
        assertThat(push().status()).isZero();
        pull();
        assertThat(filesIn(backup)).isEqualTo(filesIn(cli.folder));
    }

    @Test
    void aPullDuringWritesGivesTheStoreOfOneMoment() throws IOException {
        push();
        AtomicInteger writes = new AtomicInteger();
        relay.before = request -> {
            if (request.startsWith("POST") && writes.getAndIncrement() == 0) {
                arrive("newcomer", "1");
                arrive("castles", "3");
            }
        };
        assertThat(pull()).extracting(Run::status, Run::err).containsExactly(0, "");
        assertThat(live(new FolderStore(backup))).containsExactly("3");
        Path quiet = folder.resolve("quiet");
        relay.runOk("pull " + quiet);
        assertThat(filesIn(backup)).isEqualTo(filesIn(quiet));
    }

    @Test
    void aPullThatNeverFindsAQuietMomentSaysSoAndLeavesTheFolder() throws IOException {
        push();
        AtomicInteger writes = new AtomicInteger(2);
        relay.before = request -> {
            if (request.startsWith("POST")) {
                arrive("castles", String.valueOf(writes.incrementAndGet()));
            }
        };
        assertThat(pull().err()).contains("kept changing", "not a complete store");
        assertThat(filesIn(backup)).isEmpty();
    }

    private void arrive(String service, String version) {
        new VersionPublisher(service, version, Optional.empty(), List.of(), Map.of(), Instant.now())
                .publishTo(relay.elsewhere());
        RecordDeploymentTask.run(
                RecordDeploymentTask.Request.of(DEPLOYED, service, version, "production", "anyone"),
                ProjectContext.ofProcess().withStore(relay.elsewhere()));
    }
}
