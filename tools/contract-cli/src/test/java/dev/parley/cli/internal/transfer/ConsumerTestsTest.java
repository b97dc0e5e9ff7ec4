package dev.parley.cli.internal.transfer;

import static dev.parley.cli.internal.transfer.RelayedRegistry.runTest;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.parley.ParleyException;
import dev.parley.internal.fixture.FixtureRepository;
import dev.parley.internal.fixture.review.FixtureReviewer;
import dev.parley.internal.offline.StoreFactory;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.remote.RegistryRefusedException;
import dev.parley.internal.store.Store;
import dev.parley.internal.version.PublishedFixture;
import dev.parley.internal.version.VersionRepository;
import dev.parley.mock.ApiMock;
import dev.parley.mock.MockBuilder;
import dev.parley.registry.internal.access.AccessScope;
import dev.parley.tasks.internal.publish.PublishTask;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ConsumerTestsTest extends OnRelayedRegistry {
    @Test
    void fortyTestsAreSentInOneWriteBeforeTheNextReadAndASecondRunWritesNothing() {
        MockBuilder mock = relay.mock(relay.key("ci", AccessScope.RECORD, "web"));
        Runnable run = () -> {
            IntStream.range(0, 40).forEach(n -> runTest(mock, "test " + n, "c" + n));
            assertThat(new FixtureRepository(relay.store()).all("castles")).hasSize(40);
        };
        List<String> first = relay.during(run);
        assertThat(first).containsOnlyOnce("WRITE");
        assertThat(first).filteredOn(request -> request.startsWith("GET")).hasSizeLessThan(15);
        assertThat(relay.during(run)).doesNotContain("WRITE");
    }

    @Test
    void anApprovalInThisJvmIsServedAtOnce() {
        MockBuilder mock = relay.mock(relay.admin);
        runTest(mock, "shows", "1");
        cli.runTest("other", "castles", "theirs", "/castles/1", "");
        assertThat(runTest(mock, "shows", "1").path("name").asText()).isNotEqualTo("Chambord");
        relay.runOk("push", cli.folder.toString());
        relay.runOk("fixtures approve --all --consumer other");
        assertThat(runTest(mock, "shows", "1").path("name").asText()).isEqualTo("Chambord");
    }

    @Test
    void anApprovalBetweenRecordingAndSendingStands() {
        runTest(relay.mock(relay.admin), "shows", "1");
        relay.runOk("fixtures list");
        runTest(relay.mock(relay.admin), "shows", "2");
        new FixtureReviewer(relay.elsewhere()).approve(relay.fixtures(), "anyone", ProjectContext.ofProcess());
        relay.runOk("fixtures list");
        assertThat(relay.paths()).containsExactlyInAnyOrder("/castles/1 approved", "/castles/2 draft");
    }

    @Test
    void aTestThatGoesBackBeforeItsChangeIsSentLeavesNoDraft() {
        runTest(relay.mock(relay.admin), "shows", "1");
        relay.runOk("fixtures list");
        runTest(relay.mock(relay.admin), "shows", "2");
        runTest(relay.mock(relay.admin), "shows", "1");
        relay.runOk("fixtures list");
        assertThat(relay.paths()).containsExactly("/castles/1 draft");
    }

    @Test
    void withTheRegistryDownTestsRunFromTheCopyOnDiskAndPushSendsTheirDrafts() throws IOException {
        cli.approved("other", "theirs", "/castles/1", "");
        cli.publishProvider("1");
        relay.runOk("push", cli.folder.toString());
        runTest(relay.mockWithoutSpec(relay.admin), "first", "9");
        relay.runOk("fixtures list");

        relay.isDown = true;
        // Another key shares nothing that is in memory.
        String key = relay.key("ci", AccessScope.RECORD);
        MockBuilder mock = relay.mockWithoutSpec(key);
        assertThat(runTest(mock, "shows", "1").path("name").asText()).isEqualTo("Chambord");
        assertThat(relay.during(() -> IntStream.range(2, 8).forEach(n -> runTest(mock, "test " + n, "c" + n))))
                .isEmpty();
        assertThat(relay.runAs(key, "push").status()).isEqualTo(2);
        assertThat(relay.runAs(key, "publish --service web --version 1").err()).contains("responded with 503");
        assertThat(relay.run("can-i-deploy --service castles --version 1 --environment production")
                        .status())
                .isEqualTo(2);
        assertThat(filesIn(relay.cache).values()).hasSize(7).noneMatch(text -> text.contains(key));

        relay.isDown = false;
        assertThat(relay.runAs(key, "push").out()).contains("Sent 7 recordings", "7 new drafts");
        assertThat(relay.runAs(key, "push").out()).contains("No drafts are waiting");
        assertThat(relay.fixtures()).hasSize(9);
    }

    @Test
    void aSilentRegistryIsWaitedForOnce() {
        runTest(relay.mock(relay.admin), "first", "9");
        relay.runOk("fixtures list");
        relay.before = request -> LockSupport.parkNanos(TimeUnit.SECONDS.toNanos(30));
        MockBuilder mock = relay.mock(relay.admin).setting("parley.registry.timeout", "1");
        assertThat(relay.during(() -> IntStream.range(0, 5).forEach(n -> runTest(mock, "test " + n, "c" + n))))
                .hasSize(1);
    }

    @Test
    void withNoCopyADamagedOneOrFrozenFixturesAnOutageIsAnError() throws IOException {
        runTest(relay.mock(relay.admin), "shows", "1");
        relay.runOk("fixtures approve --all");
        MockBuilder frozen = relay.mock(relay.admin).setting("parley.record", "frozen");
        runTest(frozen, "shows", "1");
        relay.runOk("environments add production");
        relay.isDown = true;
        assertThatThrownBy(frozen::start).isInstanceOf(ParleyException.class).hasMessageContaining("is frozen");
        assertThatThrownBy(relay.mock(relay.admin).consumer("new")::start).hasMessageContaining("There is no copy");

        try (Stream<Path> files = Files.walk(relay.cache)) {
            Path copy = files.filter(file -> file.getFileName().toString().startsWith("fixtures-"))
                    .findFirst()
                    .orElseThrow();
            Files.write(copy, Files.readAllLines(copy).subList(0, 1));
        }
        assertThatThrownBy(relay.mock("another")::start).hasMessageContaining("There is no copy");
    }

    @Test
    void aWrongKeyIsAnErrorThoughThereIsACopyAndOneThatMayNotRecordFailsTheTestWithNews() {
        runTest(relay.mock(relay.admin), "shows", "1");
        relay.runOk("fixtures list");
        assertThatThrownBy(relay.mock("wrong")::start).isInstanceOf(RegistryRefusedException.class);
        for (String key :
                List.of(relay.key("reader", AccessScope.READ), relay.key("stranger", AccessScope.RECORD, "shop"))) {
            runTest(relay.mock(key), "shows", "1");
            assertThatThrownBy(() -> runTest(relay.mock(key), "shows", "2"))
                    .hasMessageContaining("may not record for web");
        }
        assertThat(relay.paths()).containsExactly("/castles/1 draft");
    }

    /** Records a test, says so, and waits for its end or for a line. */
    static final class Forked {
        public static void main(String[] arguments) throws IOException {
            runTest(
                    ApiMock.builder("castles").spec(arguments[0]).consumer("web"),
                    "forked " + arguments[1],
                    arguments[1]);
            System.out.println("recorded");
            System.exit(System.in.read() == -1 ? 0 : 1);
        }
    }

    @Test
    void aKilledJvmLosesNoDraftAndPublishSendsItFirstWhileOneThatEndsSendsItsOwn() throws Exception {
        Process ending = fork("ending");
        ending.getOutputStream().close();
        assertThat(ending.waitFor()).isZero();
        assertThat(relay.paths()).containsExactly("/castles/ending draft");

        fork("killed").destroyForcibly().waitFor();
        assertThat(relay.fixtures()).hasSize(1);
        assertThat(relay.runAs(relay.key("reader", AccessScope.READ), "push").err())
                .contains("does not have the scope", "were not sent");
        assertThat(relay.runOk("publish --service web --version 1 --json")
                        .json()
                        .path("fixtures"))
                .hasSize(2);
    }

    private Process fork(String castle) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Forked.class.getName(),
                        cli.spec(),
                        castle)
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment()
                .putAll(Map.of(
                        "PARLEY_STORE",
                        relay.url,
                        "PARLEY_TOKEN",
                        relay.admin,
                        "PARLEY_CACHE",
                        relay.cache.toString()));
        Process process = builder.start();
        assertThat(process.inputReader(UTF_8).readLine()).isEqualTo("recorded");
        return process;
    }

    @Test
    void branchesThatRunInTurnKeepEachOthersDraftsAndApprovals() {
        run("main", "old");
        relay.runOk("fixtures approve --all");
        for (int turn = 0; turn < 2; turn++) {
            run("left", "left");
            run("right", "right");
            run("main", "old");
        }
        assertThat(relay.paths())
                .containsExactlyInAnyOrder("/castles/old approved", "/castles/left draft", "/castles/right draft");
        assertThat(relay.during(() -> run("left", "left"))).doesNotContain("WRITE");

        run("right", "second-try");
        relay.runOk("fixtures approve --all");
        assertThat(relay.paths())
                .containsExactlyInAnyOrder(
                        "/castles/old approved", "/castles/left approved", "/castles/second-try approved");

        // The left branch is merged.
        run("main", "left");
        relay.runOk("fixtures prune");
        assertThat(relay.paths())
                .containsExactlyInAnyOrder(
                        "/castles/old deprecated", "/castles/left approved", "/castles/second-try approved");
    }

    @Test
    void aPublishedDraftCanStillBeApprovedAfterAnotherRunUnderTheSameBranchName() {
        run("main", "left");
        relay.runOk("publish --service web --version left");
        run("main", "right");
        relay.runOk("publish --service web --version right");
        relay.runOk("fixtures approve --all");
        for (String version : List.of("left", "right")) {
            assertThat(new VersionRepository(relay.store())
                            .get("web", version)
                            .resolveFixtures("castles", relay.store()))
                    .singleElement()
                    .satisfies(publishedFixture -> {
                        assertThat(publishedFixture.fixture().request().path()).isEqualTo("/castles/" + version);
                        assertThat(publishedFixture.approvalStatus())
                                .isEqualTo(PublishedFixture.ApprovalStatus.APPROVED);
                    });
        }
    }

    @Test
    void aRunThatRecordedNothingCannotBePublishedUntilOneDoes() {
        runTest(relay.mock(relay.admin), "shows", "1");
        runTest(relay.mock(relay.admin).setting("parley.record", "off"), "shows", "2");
        assertThat(relay.run("publish --service web --version 1").err())
                .contains("was not published", "parley.record=off", "shows");

        runTest(relay.mock(relay.admin), "shows", "2");
        assertThat(relay.runOk("publish --service web --version 1").out()).contains("according to its last test run");
    }

    @Test
    void aVersionIsNotPublishedUnderANameThatLosesItsFixtures() {
        runTest(relay.mock(relay.admin), "shows", "1");

        assertThat(relay.run("publish --service storefront --version 1 --spec", cli.spec())
                        .err())
                .contains("was not published", "--consumer web");
        assertThat(relay.run("publish --service Castles --version 1 --spec", cli.spec())
                        .err())
                .contains("was not published", "name it \"castles\"");
        relay.runOk("publish --service castles --version 1 --spec", cli.spec());
        relay.runOk("publish --service storefront --consumer web --version 1 --spec", cli.spec());
    }

    @Test
    void aVersionThatIsPublishedWithoutItsTestRunTakesItsOwnBranchsFixtures() {
        run("main", "old");
        run("left", "left");
        assertThat(reliance("main")).containsExactly("/castles/old");
        assertThat(reliance("left")).containsExactly("/castles/left");
        assertThat(reliance("unheard-of")).containsExactlyInAnyOrder("/castles/old", "/castles/left");
    }

    private List<String> reliance(String branch) {
        Map<String, String> values = Map.of(
                "parley.store",
                relay.url,
                "parley.token",
                relay.admin,
                "parley.branch",
                branch,
                "parley.cache",
                relay.cache.toString());
        Store store =
                StoreFactory.open(ProjectContext.ofProcess().overriddenBy(key -> Optional.ofNullable(values.get(key))));
        return PublishTask.run(
                        new PublishTask.Request(
                                Optional.of("web"),
                                Optional.of(UUID.randomUUID().toString()),
                                Optional.empty(),
                                Optional.empty(),
                                List.of(),
                                Map.of(),
                                false,
                                true,
                                false),
                        ProjectContext.of(folder, Map.of(), warning -> {}).withStore(store))
                .version()
                .resolveFixtures("castles", store)
                .stream()
                .map(PublishedFixture::fixture)
                .map(fixture -> fixture.request().path())
                .toList();
    }

    private void run(String branch, String castle) {
        runTest(relay.mock(relay.admin).setting("parley.branch", branch), "shows", castle);
        relay.runOk("fixtures list");
    }
}
