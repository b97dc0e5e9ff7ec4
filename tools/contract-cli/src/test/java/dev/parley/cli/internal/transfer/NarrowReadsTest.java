package dev.parley.cli.internal.transfer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.parley.cli.internal.CliProject;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.fixture.result.ReplayResultRepository;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.store.Store;
import dev.parley.internal.version.VersionRepository;
import dev.parley.internal.version.selection.PublishedSpecSelector;
import dev.parley.internal.version.selection.ReplayFixtureSelector;
import dev.parley.spec.Spec;
import dev.parley.tasks.internal.publish.SpecBundler;
import dev.parley.tasks.internal.publish.VersionPublisher;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NarrowReadsTest extends OnRelayedRegistry {
    private static final int FIXTURES = 60;
    private static final int VERSIONS = 12;

    @Test
    void dailyCommandsListNoWholeKindAndMakeNoRequestForEachFixtureOrVersion() {
        IntStream.range(0, FIXTURES).forEach(n -> cli.runTest("web", "castles", "test " + n, "/castles/" + n, ""));
        String other = cli.runTest("shop", "castles", "theirs", "/castles/x", "");
        IntStream.rangeClosed(1, VERSIONS)
                .forEach(n -> new VersionPublisher(
                                "castles",
                                "v" + n,
                                Optional.of(SpecBundler.bundle(OpenApiSpec.of(Spec.parse(CliProject.SPEC)))),
                                List.of(),
                                Map.of(),
                                Instant.now())
                        .publishTo(cli.store));
        cli.deploy("castles", "v" + VERSIONS);
        relay.runOk("push", cli.folder.toString());

        narrow("fixtures list --status draft");
        narrow("fixtures list --provider castles --consumer web");
        narrow("fixtures show " + other);
        narrow("fixtures review --consumer web");
        narrow("publish --service web --version 1");
        narrow("fixtures approve --all --consumer web");
        narrow("publish --service web --version 2");
        narrow("fixtures approve --all");
        requireNarrow("replay", relay.during(() -> {
            Store store = relay.store();
            List<StoredFixture> replayed = ReplayFixtureSelector.select(store, "castles", Optional.empty());
            assertThat(replayed).hasSize(FIXTURES + 1);
            new ReplayResultRepository(store)
                    .putAll(
                            "v" + VERSIONS,
                            replayed.stream().collect(Collectors.toMap(fixture -> fixture, fixture -> true)));
        }));
        narrow("can-i-deploy --service web --version 1 --environment production");
        narrow("record-deployment --service web --version 1 --environment production");
        narrow("record-deployment --service web --version 2 --environment production");
        narrow("can-i-deploy --service castles --version v" + VERSIONS + " --environment production");
        narrow("status");
        narrow("history --service web --environment production");
        narrow("matrix --provider castles --limit 1");
        narrow("consumers --provider castles --environment production");
        requireNarrow(
                "a mistyped version",
                relay.during(() -> assertThatThrownBy(() -> new VersionRepository(relay.store()).get("castles", "v122"))
                        .hasMessageContaining("\"v12\"")));
        requireNarrow(
                "a spec",
                relay.during(() -> assertThat(PublishedSpecSelector.selectVersion(
                                        relay.store(), "castles", ProjectContext.ofProcess())
                                .version())
                        .isEqualTo("v" + VERSIONS)));
    }

    @Test
    void aMistypedNameGetsTheNearestAsOnAFolder() {
        cli.runTest("web", "castles", "shows", "/castles/1", "");
        relay.runOk("push", cli.folder.toString());
        for (String line : List.of(
                "fixtures approve --all --consumer wbe",
                "fixtures approve --run rnu",
                "fixtures list --provider castels",
                "fixtures list --operation getCastel")) {
            assertThat(relay.run(line)).isEqualTo(cli.run(line));
        }
        assertThat(relay.run("consumers --provider castels").err()).contains("knows no provider", "\"castles\"");
    }

    private void narrow(String line) {
        requireNarrow(line, relay.during(() -> relay.runOk(line)));
    }

    private static void requireNarrow(String what, List<String> requests) {
        assertThat(requests).as(what).hasSizeLessThan(FIXTURES / 2);
        assertThat(requests)
                .as(what)
                .noneMatch(request -> request.matches(".*limit=1000&kind=(fixtures|tests|frozen|previews|deployments)"))
                .noneMatch(request ->
                        request.matches(".*limit=1000&kind=(versions|publications|results)(&service=castles)?"));
    }
}
