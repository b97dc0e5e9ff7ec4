package dev.parley.tasks.internal.publish;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.fixture.RecordingOrigin;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.fixture.http.draft.DraftFixtureFactory;
import dev.parley.internal.fixture.http.sequence.RecordedInteraction;
import dev.parley.internal.fixture.recording.FixtureRecorder;
import dev.parley.internal.fixture.recording.LastTestRunLog;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.validation.OpenApiValidator;
import dev.parley.spec.Spec;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConsumerRequiredFixturesTest {
    private static final String TESTS = ConsumerRequiredFixturesTest.class.getName() + ".";
    private static final OpenApiValidator VALIDATOR =
            OpenApiValidator.of(OpenApiSpec.of(Spec.parse("""
            openapi: 3.0.3
            info: {title: Castles, version: 1.0.0}
            paths:
              /castles/{id}:
                parameters: [{name: id, in: path, required: true, schema: {type: string}}]
                get: {operationId: getCastle, responses: {default: {description: A castle.}}}
            """)), ProjectContext.ofProcess());

    /** These stand for a consumer's compiled tests. */
    static class Base {
        void inherited() {}
    }

    static final class Web extends Base {
        static final long WIDE_CONSTANT = 1L << 40;

        void shows() {}

        void lists() {}
    }

    @TempDir
    Path root;

    private TestPipelines world;
    private LastTestRunLog run;

    @BeforeEach
    void build() throws IOException {
        world = new TestPipelines(root.resolve("contracts"));
        run = LastTestRunLog.inBuildFolder(root.resolve("web/target"));
        Files.writeString(root.resolve("pom.xml"), "<project/>");
        for (Class<?> type : List.of(Base.class, Web.class)) {
            String name = type.getName().replace('.', '/') + ".class";
            Path file = root.resolve("web/target/test-classes").resolve(name);
            Files.createDirectories(file.getParent());
            try (InputStream in = type.getClassLoader().getResourceAsStream(name)) {
                Files.copy(in, file);
            }
        }
    }

    /** A test passes in this build, so that its folder has a record. */
    private void runs(String test, String path) {
        record(test, path, Optional.of(run));
    }

    private StoredFixture ranElsewhere(String test, String path) {
        return StoredFixture.of(
                world.fixtures.get(record(test, path, Optional.empty()).get(0).id()));
    }

    private List<StoredFixture> record(String test, String path, Optional<LastTestRunLog> log) {
        RecordedInteraction interaction = RecordedInteraction.unstubbed(
                VALIDATOR.validateRequest(Request.of("GET", path)), Response.of(200), List.of());
        return new FixtureRecorder(world.store, VALIDATOR.project(), log)
                .record(DraftFixtureFactory.capture(origin(test), List.of(interaction), VALIDATOR.secrets()));
    }

    private static RecordingOrigin origin(String test) {
        return new RecordingOrigin(
                "castles", "1.0.0", "web", test, UUID.randomUUID().toString());
    }

    private ConsumerRequiredFixtures requiredFixtures() {
        return ConsumerRequiredFixtures.of(Set.of("web"), world.store, Optional.of(root));
    }

    private List<String> paths() {
        return requiredFixtures().fixtures().stream()
                .map(fixture -> fixture.request().path())
                .toList();
    }

    @Test
    void theLastRunLeavesOutWhatATestMadeBefore() {
        world.fixtures.approve(List.of(ranElsewhere(TESTS + "Web.shows", "/castles/old")), "reviewer");
        runs(TESTS + "Web.shows", "/castles/new");

        assertThat(paths()).containsExactly("/castles/new");
        assertThat(requiredFixtures().isFromLastRun()).isTrue();
    }

    @Test
    void withoutARunItIsEveryDraftAndApprovedFixtureAndAllThatATestStillMakes() {
        world.fixtures.approve(List.of(ranElsewhere("shows", "/castles/old")), "reviewer");
        ranElsewhere("shows", "/castles/new");
        world.fixtures.reject(
                List.of(ranElsewhere("lists", "/castles/still-sent"), ranElsewhere("", "/castles/once-sent")), "");

        assertThat(paths()).containsExactlyInAnyOrder("/castles/old", "/castles/new", "/castles/still-sent");
        assertThat(requiredFixtures().isFromLastRun()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "Web.lists, true",
        "Web.lists[2], true",
        "Web.inherited, true",
        "Web.gone, false",
        "Web.gone[1], false",
        "Gone.lists, false"
    })
    void aTestThatDidNotRunCountsUnlessItIsGone(String test, boolean counts) {
        ranElsewhere(TESTS + test, "/castles/other");
        runs(TESTS + "Web.shows", "/castles/1");

        assertThat(paths().contains("/castles/other")).isEqualTo(counts);
        assertThat(requiredFixtures().testsNotRun()).hasSize(counts ? 1 : 0);
    }

    @Test
    void aTestThatCannotBeJudgedCounts() throws IOException {
        ranElsewhere("a name of its own", "/castles/free");
        ranElsewhere("com.example.OtherModuleTest.shows", "/castles/uncompiled");
        Files.createDirectories(root.resolve("other/src/test"));
        ranElsewhere("", "/castles/stand-alone");
        runs(TESTS + "Web.shows", "/castles/1");

        assertThat(paths()).hasSize(4);
    }

    @Test
    void aDeletedTestsNoteInAnUncleanedBuildDoesNotCount() {
        runs(TESTS + "Web.gone", "/castles/gone");
        runs(TESTS + "Web.shows", "/castles/1");

        assertThat(paths()).containsExactly("/castles/1");
    }

    @Test
    void aFailureIsKnownUntilTheTestPassesAndCostsNoFixture() {
        runs(TESTS + "Web.shows", "/castles/1");
        run.markFailed(world.store, origin(TESTS + "Web.shows"));

        assertThat(requiredFixtures().failedTests()).containsExactly(TESTS + "Web.shows");
        assertThat(paths()).containsExactly("/castles/1");

        runs(TESTS + "Web.shows", "/castles/1");
        assertThat(requiredFixtures().failedTests()).isEmpty();
    }

    @Test
    void aFixtureThatIsGoneIsAnErrorAndNoGap() throws IOException {
        runs(TESTS + "Web.shows", "/castles/1");
        Files.delete(Path.of(world.fixtures.list().get(0).location()));

        assertThatThrownBy(this::requiredFixtures).hasMessageContaining("which is gone");
    }
}
