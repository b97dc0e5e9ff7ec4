package dev.parley.cli.internal.transfer;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.cli.internal.CliProject;
import dev.parley.cli.internal.CliProject.Run;
import dev.parley.internal.fixture.FixtureRepository;
import dev.parley.internal.fixture.recording.FixtureRecorder;
import dev.parley.internal.fixture.result.ReplayResultRepository;
import dev.parley.internal.json.Json;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.protocol.Protocol;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.store.Store;
import dev.parley.mock.ApiMock;
import dev.parley.spec.Spec;
import dev.parley.tasks.internal.publish.SpecBundler;
import dev.parley.tasks.internal.publish.VersionPublisher;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs commands on a folder or on a registry, with a provider "castles" and a consumer "web" live in production. */
abstract class OnEitherStore extends OnRelayedRegistry {
    enum Backend {
        FOLDER,
        REGISTRY,
        FIRST_RELEASE_REGISTRY
    }

    Store store;
    String httpFixture;

    void start(Backend backend) {
        httpFixture = cli.approved("web", "shows", "/castles/1", "");
        cli.publishProvider("1");
        cli.runOk("publish --service web --version 1");
        cli.deploy("castles", "1");
        cli.deploy("web", "1");
        if (backend != Backend.FOLDER) {
            relay.runOk("push " + cli.folder);
        }
        relay.isFirstRelease = backend == Backend.FIRST_RELEASE_REGISTRY;
        store = backend == Backend.FOLDER ? cli.store : relay.store();
        assertThat(canIDeploy("castles", "1")).isEqualTo("yes");
    }

    FixtureRecorder recorder() {
        return new FixtureRecorder(store, ProjectContext.ofProcess());
    }

    Run run(String line) {
        return store.isRemote() ? relay.run(line) : cli.run(line);
    }

    Run runOk(String line) {
        return store.isRemote() ? relay.runOk(line) : cli.runOk(line);
    }

    /** The verdict for production, then each distinct code. */
    String canIDeploy(String service, String version) {
        Run run = run("can-i-deploy --json --environment production --service " + service + " --version " + version);
        assertThat(run.out()).as(run.err()).isNotEmpty();
        return Stream.concat(
                        Stream.of(run.json().path("verdict").asText()),
                        run.json().path("reasons").findValuesAsText("code").stream()
                                .distinct())
                .collect(Collectors.joining(" "));
    }

    /** Publishes a version of the provider with its OpenAPI spec and another contract, and passes its HTTP fixture. */
    void publishProvider(String version, String protocol, String contract) {
        Map<String, JsonNode> contracts = Map.of(
                Protocol.HTTP,
                SpecBundler.bundle(OpenApiSpec.of(Spec.parse(CliProject.SPEC))),
                protocol,
                Json.parse(contract.replace('\'', '"')));
        new VersionPublisher(
                        "castles", version, contracts, List.of(), Map.of(), List.of(), Optional.empty(), Instant.now())
                .publishTo(store);
        saveResult(version, httpFixture, true);
    }

    void saveResult(String version, String id, boolean passed) {
        new ReplayResultRepository(store)
                .putAll(version, Map.of(new FixtureRepository(store).getByIdPrefix(id), passed));
    }

    /** Replays on a mock of the provider. */
    Run verify() {
        try (ApiMock provider = ApiMock.builder("castles")
                .spec(Spec.parse(CliProject.SPEC))
                .setting("parley.record", "off")
                .setting("parley.store", folder.resolve("none").toString())
                .start()) {
            return run("verify --provider castles --spec " + cli.spec() + " --url " + provider.url());
        }
    }
}
