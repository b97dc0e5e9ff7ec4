package dev.parley.provider;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.parley.fixture.Fixture;
import dev.parley.fixture.Fixtures;
import dev.parley.http.Request;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Previews of drafts, and drafts of real responses. */
@SuppressWarnings("unused") // Handlers are called by reflection.
class DraftsTest extends AbstractReplayTest {
    private Fixture draft(String id, String stub) {
        return contracts.draft(
                Request.of("GET", "/castles/" + id), RawServer.json(200, TestContractStore.CASTLE), stub);
    }

    @Test
    void aPreviewFailsNothingCountsForNothingAndIsKeptForTheReviewer() throws IOException {
        contracts.castle("1");
        Fixture valid = draft("2", "{\"name\": \"A\"}");
        Fixture demanding = draft("3", "{\"motto\": \"A\"}");
        server.responds(request -> RawServer.json(200, "{\"name\": \"Keep\", \"yearBuilt\": 1}"));

        Verification verification =
                contracts.verifier().version("1.4").previewDrafts().build().verify(server.url());

        assertThat(verification).hasToString("1 passed, 0 failed");
        assertThat(verification.previews())
                .hasSize(2)
                .filteredOn(result -> !result.passed())
                .singleElement()
                .asString()
                .contains("would break a draft of castle-client");
        assertThat(contracts.preview(valid)).contains("would pass on 1.4");
        assertThat(contracts.preview(demanding))
                .contains("would fail on 1.4: $.motto expected a string, but it is missing");
        assertThat(contracts.result("1.4", valid)).isEmpty();

        contracts.edit(valid, "/castles/2", "/castles/9");
        assertThat(contracts.preview(Fixtures.open(contracts.folder()).get(valid.id())))
                .isEmpty();
    }

    @Test
    void draftsAloneVerifyNothingUnlessTheyWereAskedForById() {
        Fixture draft = draft("2", "{}");

        assertThatThrownBy(() -> contracts.verifier().previewDrafts().build().run(server.url()))
                .hasMessageContaining("only drafts");
        assertThat(contracts.preview(draft)).contains("would pass");
        assertThat(contracts
                        .verifier()
                        .previewDrafts()
                        .onlyIds(draft.id())
                        .build()
                        .verify(server.url())
                        .previews())
                .hasSize(1);
    }

    @Test
    void aRealResponseBecomesOneRedactedDraftHoweverItVaries() {
        contracts.castle("42", TestContractStore.EXISTS);
        server.responds(request -> RawServer.json(
                200,
                "{\"name\": \"Real " + server.requests.size()
                        + "\", \"yearBuilt\": 1, \"motto\": \"s3cret-token-1\"}"));
        ProviderVerifier verifier = contracts
                .verifier()
                .proposeFixtures()
                .header("Authorization", "Bearer s3cret-token-1")
                .states(new Object() {
                    @State("castle exists")
                    Map<String, ?> exists() {
                        return Map.of("id", "7");
                    }
                })
                .build();

        List<Fixture> proposed = verifier.verify(server.url()).proposed();

        assertThat(proposed).singleElement().satisfies(draft -> {
            assertThat(List.<Object>of(draft.status(), draft.source(), draft.priority()))
                    .containsExactly(Fixture.Status.DRAFT, Fixture.Source.PROVIDER, 2);
            assertThat(draft.states()).containsExactly(TestContractStore.EXISTS);
            assertThat(draft.request().path()).isEqualTo("/castles/42");
            assertThat(draft.toJson()).contains("Real 1").doesNotContain("s3cret");
        });
        assertThat(verifier.verify(server.url()).proposed()).isEmpty();
        Fixtures.open(contracts.folder()).approve(proposed, "reviewer");
        assertThat(verifier.verify(server.url()).passed()).isEqualTo(2);
        assertThat(Fixtures.open(contracts.folder()).list()).hasSize(2);
    }

    @Test
    void nothingIsProposedUnaskedOrFromAFailure() {
        contracts.castle("42");
        contracts.verifier().build().verify(server.url());
        server.responds(request -> RawServer.json(200, "{\"name\": \"No year\"}"));

        assertThat(contracts
                        .verifier()
                        .proposeFixtures()
                        .build()
                        .run(server.url())
                        .failed())
                .isEqualTo(1);
        assertThat(Fixtures.open(contracts.folder()).list()).hasSize(1);
    }
}
