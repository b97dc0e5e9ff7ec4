package dev.parley.registry.internal.dashboard.review;

import dev.parley.internal.fixture.FixtureRepository;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.store.DocumentSelector;
import dev.parley.registry.internal.dashboard.page.DashboardQueries;
import dev.parley.registry.internal.dashboard.page.PageRenderer;
import dev.parley.registry.internal.dashboard.page.PaginatedList;
import dev.parley.registry.internal.http.AuthorizedRequest;

/** The page that lists fixtures of any status, newest first. */
public record FixtureListPage(PaginatedList<StoredFixture> fixtures, String status, String provider, String consumer) {
    public static void show(AuthorizedRequest request) {
        DocumentSelector selection =
                selectionFromQuery(request).withStatus(request.query("status").orElse(null));
        PageRenderer.show(
                request,
                "fixtures",
                new FixtureListPage(
                        PaginatedList.newest(request, "after", selection, PaginatedList.PAGE_SIZE)
                                .map(new FixtureRepository(request.store())::read),
                        request.query("status").orElse(""),
                        request.query("provider").orElse(""),
                        request.query("consumer").orElse("")));
    }

    static DocumentSelector selectionFromQuery(AuthorizedRequest request) {
        return DashboardQueries.fixtureSelection(request.query("provider").orElse(null))
                .withConsumer(request.query("consumer").orElse(null));
    }
}
