package dev.parley.cli.internal.transfer;

import static dev.parley.cli.internal.transfer.Campus.pass;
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
import dev.parley.tasks.internal.publish.PublishRequest;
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

class ConsumerTestsTest extends OnCampus {
    @Test
    void fortyTestsAreSentInOneWriteBeforeTheNextReadAndASecondRunWritesNothing() {
        MockBuilder mock = campus.mock(campus.key("ci", AccessScope.RECORD, "web"));
        Runnable run = () -> {
            IntStream.range(0, 40).forEach(n -> pass(mock, "test " + n, "c" + n));
            assertThat(new FixtureRepository(campus.store()).all("castles")).hasSize(40);
        };
        List<String> first = campus.during(run);
        assertThat(first).containsOnlyOnce("WRITE");
        assertThat(first).filteredOn(request -> request.startsWith("GET")).hasSizeLessThan(15);
        assertThat(campus.during(run)).doesNotContain("WRITE");
    }

    @Test
    void anApprovalInThisJvmIsServedAtOnce() {
        MockBuilder mock = campus.mock(campus.admin);
        pass(mock, "shows", "1");
        town.pass("other", "castles", "theirs", "/castles/1", "");
        assertThat(pass(mock, "shows", "1").path("name").asText()).isNotEqualTo("Chambord");
        campus.must("push", town.folder.toString());
        campus.must("fixtures approve --all --consumer other");
        assertThat(pass(mock, "shows", "1").path("name").asText()).isEqualTo("Chambord");
    }

    @Test
    void anApprovalBetweenRecordingAndSendingStands() {
        pass(campus.mock(campus.admin), "shows", "1");
        campus.must("fixtures list");
        pass(campus.mock(campus.admin), "shows", "2");
        new FixtureReviewer(campus.elsewhere()).approve(campus.fixtures(), "anyone", ProjectContext.ofProcess());
        campus.must("fixtures list");
        assertThat(campus.paths()).containsExactlyInAnyOrder("/castles/1 approved", "/castles/2 draft");
    }

    @Test
    void aTestThatGoesBackBeforeItsChangeIsSentLeavesNoDraft() {
        pass(campus.mock(campus.admin), "shows", "1");
        campus.must("fixtures list");
        pass(campus.mock(campus.admin), "shows", "2");
        pass(campus.mock(campus.admin), "shows", "1");
        campus.must("fixtures list");
        assertThat(campus.paths()).containsExactly("/castles/1 draft");
    }

    @Test
    void withTheRegistryDownTestsRunFromTheCopyOnDiskAndPushSendsTheirDrafts() throws IOException {
        town.approved("other", "theirs", "/castles/1", "");
        town.provide("1");
        campus.must("push", town.folder.toString());
        pass(campus.mockWithoutSpec(campus.admin), "first", "9");
        campus.must("fixtures list");

        campus.isDown = true;
        // Another key shares nothing that is in memory.
        String key = campus.key("ci", AccessScope.RECORD);
        MockBuilder mock = campus.mockWithoutSpec(key);
        assertThat(pass(mock, "shows", "1").path("name").asText()).isEqualTo("Chambord");
        assertThat(campus.during(() -> IntStream.range(2, 8).forEach(n -> pass(mock, "test " + n, "c" + n))))
                .isEmpty();
        assertThat(campus.runAs(key, "push").status()).isEqualTo(2);
        assertThat(campus.runAs(key, "publish --service web --version 1").err()).contains("responded with 503");
        assertThat(campus.run("can-i-deploy --service castles --version 1 --environment production")
                        .status())
                .isEqualTo(2);
        assertThat(filesIn(campus.cache).values()).hasSize(7).noneMatch(text -> text.contains(key));

        campus.isDown = false;
        assertThat(campus.runAs(key, "push").out()).contains("Sent 7 recordings", "7 new drafts");
        assertThat(campus.runAs(key, "push").out()).contains("No drafts are waiting");
        assertThat(campus.fixtures()).hasSize(9);
    }

    @Test
    void aSilentRegistryIsWaitedForOnce() {
        pass(campus.mock(campus.admin), "first", "9");
        campus.must("fixtures list");
        campus.before = request -> LockSupport.parkNanos(TimeUnit.SECONDS.toNanos(30));
        MockBuilder mock = campus.mock(campus.admin).setting("parley.registry.timeout", "1");
        assertThat(campus.during(() -> IntStream.range(0, 5).forEach(n -> pass(mock, "test " + n, "c" + n))))
                .hasSize(1);
    }

    @Test
    void withNoCopyADamagedOneOrFrozenFixturesAnOutageIsAnError() throws IOException {
        pass(campus.mock(campus.admin), "shows", "1");
        campus.must("fixtures approve --all");
        MockBuilder frozen = campus.mock(campus.admin).setting("parley.record", "frozen");
        pass(frozen, "shows", "1");
        campus.must("environments add production");
        campus.isDown = true;
        assertThatThrownBy(frozen::start).isInstanceOf(ParleyException.class).hasMessageContaining("is frozen");
        assertThatThrownBy(campus.mock(campus.admin).consumer("new")::start).hasMessageContaining("There is no copy");

        try (Stream<Path> files = Files.walk(campus.cache)) {
            Path copy = files.filter(file -> file.getFileName().toString().startsWith("fixtures-"))
                    .findFirst()
                    .orElseThrow();
            Files.write(copy, Files.readAllLines(copy).subList(0, 1));
        }
        assertThatThrownBy(campus.mock("another")::start).hasMessageContaining("There is no copy");
    }

    @Test
    void aWrongKeyIsAnErrorThoughThereIsACopyAndOneThatMayNotRecordFailsTheTestWithNews() {
        pass(campus.mock(campus.admin), "shows", "1");
        campus.must("fixtures list");
        assertThatThrownBy(campus.mock("wrong")::start).isInstanceOf(RegistryRefusedException.class);
        for (String key :
                List.of(campus.key("reader", AccessScope.READ), campus.key("stranger", AccessScope.RECORD, "shop"))) {
            pass(campus.mock(key), "shows", "1");
            assertThatThrownBy(() -> pass(campus.mock(key), "shows", "2"))
                    .hasMessageContaining("may not record for web");
        }
        assertThat(campus.paths()).containsExactly("/castles/1 draft");
    }

    /** Records a test, says so, and waits for its end or for a line. */
    static final class Forked {
        public static void main(String[] arguments) throws IOException {
            pass(ApiMock.builder("castles").spec(arguments[0]).consumer("web"), "forked " + arguments[1], arguments[1]);
            System.out.println("recorded");
            System.exit(System.in.read() == -1 ? 0 : 1);
        }
    }

    @Test
    void aKilledJvmLosesNoDraftAndPublishSendsItFirstWhileOneThatEndsSendsItsOwn() throws Exception {
        Process ending = fork("ending");
        ending.getOutputStream().close();
        assertThat(ending.waitFor()).isZero();
        assertThat(campus.paths()).containsExactly("/castles/ending draft");

        fork("killed").destroyForcibly().waitFor();
        assertThat(campus.fixtures()).hasSize(1);
        assertThat(campus.runAs(campus.key("reader", AccessScope.READ), "push").err())
                .contains("does not have the scope", "were not sent");
        assertThat(campus.must("publish --service web --version 1 --json")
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
                        town.spec(),
                        castle)
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment()
                .putAll(Map.of(
                        "PARLEY_STORE",
                        campus.url,
                        "PARLEY_TOKEN",
                        campus.admin,
                        "PARLEY_CACHE",
                        campus.cache.toString()));
        Process process = builder.start();
        assertThat(process.inputReader(UTF_8).readLine()).isEqualTo("recorded");
        return process;
    }

    @Test
    void branchesThatRunInTurnKeepEachOthersDraftsAndApprovals() {
        run("main", "old");
        campus.must("fixtures approve --all");
        for (int turn = 0; turn < 2; turn++) {
            run("left", "left");
            run("right", "right");
            run("main", "old");
        }
        assertThat(campus.paths())
                .containsExactlyInAnyOrder("/castles/old approved", "/castles/left draft", "/castles/right draft");
        assertThat(campus.during(() -> run("left", "left"))).doesNotContain("WRITE");

        run("right", "second-try");
        campus.must("fixtures approve --all");
        assertThat(campus.paths())
                .containsExactlyInAnyOrder(
                        "/castles/old approved", "/castles/left approved", "/castles/second-try approved");

        // The left branch is merged.
        run("main", "left");
        campus.must("fixtures prune");
        assertThat(campus.paths())
                .containsExactlyInAnyOrder(
                        "/castles/old deprecated", "/castles/left approved", "/castles/second-try approved");
    }

    @Test
    void aPublishedDraftCanStillBeApprovedAfterAnotherRunUnderTheSameBranchName() {
        run("main", "left");
        campus.must("publish --service web --version left");
        run("main", "right");
        campus.must("publish --service web --version right");
        campus.must("fixtures approve --all");
        for (String version : List.of("left", "right")) {
            assertThat(new VersionRepository(campus.store())
                            .get("web", version)
                            .resolveFixtures("castles", campus.store()))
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
        pass(campus.mock(campus.admin), "shows", "1");
        pass(campus.mock(campus.admin).setting("parley.record", "off"), "shows", "2");
        assertThat(campus.run("publish --service web --version 1").err())
                .contains("was not published", "parley.record=off", "shows");

        pass(campus.mock(campus.admin), "shows", "2");
        assertThat(campus.must("publish --service web --version 1").out()).contains("according to its last test run");
    }

    @Test
    void aVersionIsNotPublishedUnderANameThatLosesItsFixtures() {
        pass(campus.mock(campus.admin), "shows", "1");

        assertThat(campus.run("publish --service storefront --version 1 --spec", town.spec())
                        .err())
                .contains("was not published", "--consumer web");
        assertThat(campus.run("publish --service Castles --version 1 --spec", town.spec())
                        .err())
                .contains("was not published", "name it \"castles\"");
        campus.must("publish --service castles --version 1 --spec", town.spec());
        campus.must("publish --service storefront --consumer web --version 1 --spec", town.spec());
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
                campus.url,
                "parley.token",
                campus.admin,
                "parley.branch",
                branch,
                "parley.cache",
                campus.cache.toString());
        Store store =
                StoreFactory.open(ProjectContext.ofProcess().overriddenBy(key -> Optional.ofNullable(values.get(key))));
        return PublishTask.run(
                        new PublishRequest(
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
        pass(campus.mock(campus.admin).setting("parley.branch", branch), "shows", castle);
        campus.must("fixtures list");
    }
}
