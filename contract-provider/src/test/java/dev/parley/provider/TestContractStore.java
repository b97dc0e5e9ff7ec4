package dev.parley.provider;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.parley.fixture.Fixture;
import dev.parley.fixture.Fixtures;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.fixture.RecordingOrigin;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.fixture.http.draft.DraftFixtureFactory;
import dev.parley.internal.fixture.http.expects.ResponseExpectations;
import dev.parley.internal.fixture.http.sequence.RecordedInteraction;
import dev.parley.internal.fixture.recording.FixtureRecorder;
import dev.parley.internal.fixture.result.DraftPreviewRepository;
import dev.parley.internal.fixture.result.ReplayResultRepository;
import dev.parley.internal.json.Json;
import dev.parley.internal.offline.StoreFactory;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.store.Store;
import dev.parley.internal.validation.OpenApiValidator;
import dev.parley.internal.validation.ValidatedRequest;
import dev.parley.spec.Spec;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A real store, filled as a consumer's tests and a reviewer would fill it. */
record TestContractStore(Path folder) {
    static final String CASTLE =
            "{\"name\": \"Chambord\", \"style\": \"gothic\", \"yearBuilt\": 1519, \"motto\": \"Nutrisco\"}";
    static final Fixture.State EXISTS = Fixture.State.of("castle exists", Map.of("id", "42"));

    /** The spec, with each text replaced by the one after it. */
    static Spec spec(String... replacements) {
        try (InputStream in = TestContractStore.class.getResourceAsStream("/castles.yaml")) {
            String text = new String(in.readAllBytes(), UTF_8);
            for (int i = 0; i < replacements.length; i += 2) {
                assertThat(text).contains(replacements[i]);
                text = text.replace(replacements[i], replacements[i + 1]);
            }
            return Spec.parse(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** An approved fixture of getCastle, whose test stubbed the name and the optional year. */
    Fixture castle(String id, Fixture.State... states) {
        return approved(
                Request.of("GET", "/castles/" + id),
                RawServer.json(200, CASTLE),
                "{\"name\": \"Chambord\", \"yearBuilt\": 1519}",
                states);
    }

    Fixture approved(Request request, Response response, String stub, Fixture.State... states) {
        return Fixtures.open(folder)
                .approve(List.of(draft(request, response, stub, states)), "reviewer")
                .get(0);
    }

    Fixture draft(Request request, Response response, String stub, Fixture.State... states) {
        OpenApiValidator validator =
                OpenApiValidator.of(OpenApiSpec.of(Spec.load("castles.yaml")), ProjectContext.ofProcess());
        ValidatedRequest checked = validator.validateRequest(request);
        RecordedInteraction interaction = new RecordedInteraction(
                checked,
                response,
                List.of(states),
                true,
                ResponseExpectations.sameTypesAs(Json.parse(stub)),
                !checked.isValid());
        RecordingOrigin origin = new RecordingOrigin(
                "castle-service",
                "1",
                "castle-client",
                "ClientTest.test" + Fixtures.open(folder).list().size(),
                "run");
        return new FixtureRecorder(store(), validator.project())
                .record(DraftFixtureFactory.capture(origin, List.of(interaction), validator.secrets()))
                .get(0);
    }

    ProviderVerifier.Builder verifier() {
        return ProviderVerifier.builder("castle-service")
                .spec("castles.yaml")
                .setting("parley.store", folder.toString());
    }

    Optional<Boolean> result(String version, Fixture fixture) {
        return new ReplayResultRepository(store()).passed(version, StoredFixture.of(fixture));
    }

    Optional<String> preview(Fixture draft) {
        return new DraftPreviewRepository(store())
                .find(StoredFixture.of(draft))
                .map(DraftPreviewRepository.Preview::describe);
    }

    void edit(Fixture fixture, String old, String replacement) throws IOException {
        Path file = Path.of(fixture.location());
        assertThat(Files.readString(file)).contains(old);
        Files.writeString(file, Files.readString(file).replace(old, replacement));
    }

    Store store() {
        return StoreFactory.open(ProjectContext.ofProcess().overriddenBy(key -> Optional.of(folder.toString())));
    }
}
