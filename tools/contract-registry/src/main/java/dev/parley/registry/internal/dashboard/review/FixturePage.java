package dev.parley.registry.internal.dashboard.review;

import dev.parley.internal.fixture.FixtureRepository;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.fixture.result.ReplayResultRepository;
import dev.parley.internal.json.Json;
import dev.parley.internal.store.DocumentAddress;
import dev.parley.internal.store.DocumentKey;
import dev.parley.internal.store.DocumentKind;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.StoredDocument;
import dev.parley.internal.version.deployment.DeploymentEvent;
import dev.parley.registry.internal.dashboard.page.DashboardQueries;
import dev.parley.registry.internal.dashboard.page.PageRenderer;
import dev.parley.registry.internal.dashboard.page.PaginatedList;
import dev.parley.registry.internal.dashboard.page.VersionSummary;
import dev.parley.registry.internal.http.AuthorizedRequest;
import dev.parley.registry.internal.http.HttpProblemException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The page of one fixture, at the URL that messages print. Any other stored document is returned as JSON. */
public record FixturePage(FixtureReviewCard card, List<VersionResult> results) {
    private static final int NEWEST_VERSIONS = 5;

    /** The result for one provider version: "passed", "failed" or "not verified". */
    public record VersionResult(String version, List<DeploymentEvent> live, String result) {}

    public static void show(AuthorizedRequest request) {
        Map<String, String> path = request.context().pathParamMap();
        DocumentKey key = new DocumentKey(
                path.getOrDefault("service", ""),
                DocumentKind.named(path.getOrDefault("kind", "")),
                path.getOrDefault("group", ""),
                path.getOrDefault("file", "").replaceFirst("\\.json$", ""));
        // Validate the address first, because the key's kind becomes part of a file path without encoding.
        StoredDocument stored = DocumentAddress.parse(
                        String.join("/", key.service(), key.kind().name(), key.group(), key.name()))
                .flatMap(safe -> request.store().read(key))
                .orElseThrow(
                        () -> HttpProblemException.notFound(
                                "The store has nothing at this address. If it was a draft, a later test run may have replaced it."));
        if (!key.kind().equals(DocumentKind.FIXTURES) || request.query("as").equals(Optional.of("json"))) {
            request.respondWithJsonText(200, Json.pretty(stored.value()));
            return;
        }
        StoredFixture fixture = new FixtureRepository(request.store()).read(stored);
        PageRenderer.show(
                request,
                "fixture",
                new FixturePage(
                        FixtureReviewCard.of(request, fixture, FixtureReviewCard.FULL),
                        results(fixture, request.store())));
    }

    private static List<VersionResult> results(StoredFixture fixture, Store store) {
        DashboardQueries queries = new DashboardQueries(store);
        List<DeploymentEvent> live = queries.liveEvents(fixture.provider());
        return Stream.concat(
                        queries.newestVersions(fixture.provider(), NEWEST_VERSIONS).stream()
                                .map(VersionSummary::version),
                        live.stream().map(DeploymentEvent::version))
                .distinct()
                .limit(PaginatedList.PAGE_SIZE)
                .map(version -> new VersionResult(
                        version,
                        DashboardQueries.filterByVersion(live, version),
                        new ReplayResultRepository(store)
                                .passed(version, fixture)
                                .map(passed -> passed ? "passed" : "failed")
                                .orElse("not verified")))
                .toList();
    }
}
