package dev.parley.registry.internal.dashboard.review;

import dev.parley.fixture.Fixture;
import dev.parley.internal.file.SafeFileNames;
import dev.parley.internal.fixture.FixtureRepository;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.fixture.result.DraftPreviewRepository;
import dev.parley.internal.fixture.review.FixtureDiff;
import dev.parley.internal.json.Json;
import dev.parley.internal.store.DocumentKind;
import dev.parley.internal.store.Store;
import dev.parley.registry.internal.access.AccessScope;
import dev.parley.registry.internal.dashboard.page.TruncatedList;
import dev.parley.registry.internal.dashboard.review.HttpMessageExcerpt.SizeLimits;
import dev.parley.registry.internal.http.AuthorizedRequest;
import dev.parley.tasks.internal.review.FixtureFingerprint;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Everything that the dashboard shows a reviewer about one fixture. */
public record FixtureReviewCard(
        StoredFixture fixture,
        List<HttpMessageExcerpt> messages,
        TruncatedList<Map.Entry<String, String>> expects,
        List<ReplacedFixture> replaces,
        Optional<DraftPreviewRepository.Preview> preview,
        boolean canReview) {
    static final SizeLimits BRIEF = new SizeLimits(30, 400);
    static final SizeLimits FULL = new SizeLimits(3_000, 10_000);

    /** A fixture that this one replaces, and the differences between them. */
    public record ReplacedFixture(StoredFixture old, TruncatedList<String> difference) {}

    static FixtureReviewCard of(AuthorizedRequest request, StoredFixture fixture, SizeLimits limits) {
        Store store = request.store();
        List<ReplacedFixture> replaced = new ArrayList<>();
        for (StoredFixture old : new FixtureRepository(store).replacedBy(fixture)) {
            replaced.add(new ReplacedFixture(old, TruncatedList.of(FixtureDiff.between(old, fixture), limits.lines())));
        }
        return new FixtureReviewCard(
                fixture,
                fixture.payload().parts().stream()
                        .map(part -> HttpMessageExcerpt.of(part, limits))
                        .toList(),
                TruncatedList.of(fixture.expects().entrySet(), limits.lines()),
                replaced,
                new DraftPreviewRepository(store).find(fixture),
                request.caller().isAllowed(AccessScope.APPROVE, fixture.provider()));
    }

    static String anchor(Fixture fixture) {
        return "f-" + SafeFileNames.of(fixture.id());
    }

    public String anchor() {
        return anchor(fixture);
    }

    /** The value that the card's form sends back to identify exactly what the reviewer saw. */
    public String fingerprint() {
        return FixtureFingerprint.ofDocument(fixture).serialize();
    }

    /** Each provider state, with its parameters. */
    public List<String> states() {
        return Json.values(fixture.document().path("states"))
                .map(state -> (state.path("name").asText() + " "
                                + (state.path("params").isEmpty() ? "" : Json.compact(state.path("params"))))
                        .strip())
                .toList();
    }

    public Optional<Instant> createdAt() {
        long micros = DocumentKind.FIXTURES.timeOf(fixture.document());
        return micros > 0 ? Optional.of(Instant.ofEpochMilli(micros / 1_000)) : Optional.empty();
    }
}
