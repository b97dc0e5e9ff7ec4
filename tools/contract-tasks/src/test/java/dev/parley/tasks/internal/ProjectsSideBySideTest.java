package dev.parley.tasks.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.parley.analysis.deploy.Verdict;
import dev.parley.analysis.internal.diff.AcceptedChanges;
import dev.parley.fixture.Fixture;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.version.deployment.DeploymentEvent;
import dev.parley.tasks.internal.deploy.CanIDeployTask;
import dev.parley.tasks.internal.deploy.RecordDeploymentTask;
import dev.parley.tasks.internal.fixtures.AddFixtureTask;
import dev.parley.tasks.internal.lint.LintTask;
import dev.parley.tasks.internal.publish.PublishTask;
import dev.parley.tasks.internal.review.ReviewTask;
import dev.parley.tasks.internal.source.ContractSource;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two projects in one JVM, as in a parallel Maven build or a Gradle daemon. Both use the same service names. */
class ProjectsSideBySideTest {
    private final CyclicBarrier step = new CyclicBarrier(2);

    @TempDir
    Path root;

    record Outcome(boolean passedLint, Map<String, String> versions, String environment, Verdict verdict) {}

    @Test
    void eachUsesItsOwnSettingsAndStore() throws Exception {
        FutureTask<Outcome> first = start(
                "first",
                Map.of("parley.store", "one", "parley.version", "1.0.0", "parley.environment", "production"),
                Fixture.Status.APPROVED);
        FutureTask<Outcome> second = start(
                "second",
                Map.of(
                        "parley.store",
                        "two",
                        "parley.version",
                        "2.0.0",
                        "parley.environment",
                        "staging",
                        "parley.lint",
                        "missing-tag=error"),
                Fixture.Status.REJECTED);

        assertThat(first.get(1, TimeUnit.MINUTES))
                .isEqualTo(new Outcome(true, Map.of("web", "1.0.0"), "production", Verdict.UNKNOWN));
        assertThat(second.get(1, TimeUnit.MINUTES))
                .isEqualTo(new Outcome(false, Map.of("web", "2.0.0"), "staging", Verdict.NO));
        assertThat(root.resolve("first/one/castles/deployments").toFile().list())
                .containsExactly("production");
        assertThat(root.resolve("second/two/castles/deployments").toFile().list())
                .containsExactly("staging");
    }

    private FutureTask<Outcome> start(String name, Map<String, String> settings, Fixture.Status decision)
            throws Exception {
        Path folder = Files.createDirectory(root.resolve(name));
        Files.writeString(folder.resolve("openapi.yaml"), CastleProject.SPEC);
        FutureTask<Outcome> run =
                new FutureTask<>(() -> runTasks(ProjectContext.of(folder, settings, warning -> {}), decision));
        new Thread(run).start();
        return run;
    }

    private Outcome runTasks(ProjectContext project, Fixture.Status decision) throws Exception {
        ContractSource source = ContractSource.parse("openapi.yaml", project);
        boolean passedLint = LintTask.run(new LintTask.Request(source), project).passed();
        StoredFixture draft = AddFixtureTask.run(
                        new AddFixtureTask.Request(CastleProject.call(1), source, "bea"), project)
                .fixture();
        waitForTheOther();
        publish("castles", Optional.of(source), project);
        publish("web", Optional.empty(), project);
        waitForTheOther();
        ReviewTask.run(
                decision == Fixture.Status.APPROVED
                        ? ReviewTask.Request.approve(List.of(draft), "bea")
                        : ReviewTask.Request.retire(List.of(draft), decision, "not wanted"),
                project);
        RecordDeploymentTask.run(
                new RecordDeploymentTask.Request(
                        DeploymentEvent.Action.DEPLOYED,
                        "castles",
                        Optional.empty(),
                        Optional.empty(),
                        Optional.empty()),
                project);
        waitForTheOther();
        CanIDeployTask.Result result = CanIDeployTask.run(
                new CanIDeployTask.Request(
                        List.of("web"), List.of(), Optional.empty(), AcceptedChanges.NONE, Duration.ZERO),
                project);
        return new Outcome(
                passedLint,
                result.versions(),
                result.environment(),
                result.decision().verdict());
    }

    private static void publish(String service, Optional<ContractSource> spec, ProjectContext project) {
        PublishTask.run(
                new PublishTask.Request(
                        Optional.of(service),
                        Optional.empty(),
                        spec,
                        Optional.empty(),
                        List.of(),
                        Map.of(),
                        false,
                        true,
                        false),
                project);
    }

    private void waitForTheOther() throws Exception {
        step.await(20, TimeUnit.SECONDS);
    }
}
