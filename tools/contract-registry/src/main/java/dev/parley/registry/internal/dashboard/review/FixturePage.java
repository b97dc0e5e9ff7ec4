package dev.parley.registry.internal.dashboard.review;

import dev.parley.internal.fixture.FixtureRepository;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.fixture.result.ReplayResultRepository;
import dev.parley.internal.json.Json;
import dev.parley.internal.store.DocumentAddress;
import dev.parley.internal.store.DocumentKind;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.StoredDocument;
import dev.parley.internal.version.deployment.DeploymentEvent;
import dev.parley.registry.internal.dashboard.page.DashboardQueries;
import dev.parley.registry.internal.dashboard.page.PageRenderer;
import dev.parley.registry.internal.dashboard.page.PaginatedList;
import dev.parley.registry.internal.http.AuthorizedRequest;
import dev.parley.registry.internal.http.HttpProblemException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/** The page of one fixture, at the URL that messages print. Any other stored document is returned as JSON. */
public record FixturePage(FixtureReviewCard card, List<VersionResult> results) {
    private static final int NEWEST_VERSIONS = 5;

    /** The result for one provider version: "passed", "failed" or "not verified". */
    public record VersionResult(String version, List<DeploymentEvent> live, String result) {}

    public static void show(AuthorizedRequest request) {
        UnaryOperator<String> path = request.context()::pathParam;
        String name = path.apply("file").replaceFirst("\\.json$", "");
        // Parsing validates the address, whose kind becomes part of a file path without encoding.
        DocumentAddress address = DocumentAddress.parse(
                        String.join("/", path.apply("service"), path.apply("kind"), path.apply("group"), name))
                .orElseThrow(FixturePage::notFound);
        StoredDocument stored = request.store().read(address.key()).orElseThrow(FixturePage::notFound);
        if (!address.kind().equals(DocumentKind.FIXTURES) || request.query("as").equals(Optional.of("json"))) {
            request.respond(Json.pretty(stored.value()));
            return;
        }
        StoredFixture fixture = new FixtureRepository(request.store()).read(stored);
        FixtureReviewCard card = FixtureReviewCard.of(request, fixture, FixtureReviewCard.FULL);
        PageRenderer.show(request, "fixture", new FixturePage(card, results(fixture, request.store())));
    }

    private static HttpProblemException notFound() {
        return HttpProblemException.notFound(
                "The store has nothing at this address. If it was a draft, a later test run may have replaced it.");
    }

    private static List<VersionResult> results(StoredFixture fixture, Store store) {
        DashboardQueries queries = new DashboardQueries(store);
        List<DeploymentEvent> live = queries.liveEvents(fixture.provider());
        Set<String> versions = new LinkedHashSet<>();
        queries.newestVersions(fixture.provider(), NEWEST_VERSIONS).forEach(newest -> versions.add(newest.version()));
        live.forEach(event -> versions.add(event.version()));
        List<VersionResult> results = new ArrayList<>();
        for (String version : versions.stream().limit(PaginatedList.PAGE_SIZE).toList()) {
            Optional<Boolean> passed = new ReplayResultRepository(store).passed(version, fixture);
            String result = passed.map(yes -> yes ? "passed" : "failed").orElse("not verified");
            results.add(new VersionResult(version, DashboardQueries.filterByVersion(live, version), result));
        }
        return results;
    }
}
