package dev.parley.registry.internal.dashboard.review;

import dev.parley.internal.fixture.FixtureRepository;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.store.DocumentSelector;
import dev.parley.internal.store.StoredDocument;
import dev.parley.registry.internal.dashboard.page.DashboardPageRequest;
import dev.parley.registry.internal.dashboard.page.DashboardQueries;
import dev.parley.registry.internal.dashboard.page.PaginatedList;

/** The page that lists fixtures of any status, newest first. */
public record FixtureListPage(DashboardPageRequest request, PaginatedList<StoredFixture> fixtures) {
    public static FixtureListPage of(DashboardPageRequest request) {
        DocumentSelector selection =
                selection(request).withStatus(request.optional("status").orElse(null));
        PaginatedList<StoredDocument> found = request.newest("after", selection, PaginatedList.PAGE_SIZE);
        return new FixtureListPage(request, found.map(new FixtureRepository(request.store())::read));
    }

    static DocumentSelector selection(DashboardPageRequest request) {
        return DashboardQueries.fixtures(request.optional("provider").orElse(null))
                .withConsumer(request.optional("consumer").orElse(null));
    }
}
