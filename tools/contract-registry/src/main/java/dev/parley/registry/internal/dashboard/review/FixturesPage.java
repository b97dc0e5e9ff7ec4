package dev.parley.registry.internal.dashboard.review;

import dev.parley.internal.fixture.Shelf;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.store.Selection;
import dev.parley.registry.internal.dashboard.page.Catalog;
import dev.parley.registry.internal.dashboard.page.Paged;
import dev.parley.registry.internal.dashboard.page.Screen;
import dev.parley.registry.internal.http.Visit;

/** The page that lists fixtures of any status, newest first. */
public record FixturesPage(Paged<StoredFixture> fixtures, String status, String provider, String consumer) {
    public static void show(Visit visit) {
        Selection selection = wanted(visit).withStatus(visit.query("status").orElse(null));
        Screen.show(
                visit,
                "fixtures",
                new FixturesPage(
                        Paged.newest(visit, "after", selection, Paged.SIZE).map(new Shelf(visit.store())::read),
                        visit.query("status").orElse(""),
                        visit.query("provider").orElse(""),
                        visit.query("consumer").orElse("")));
    }

    static Selection wanted(Visit visit) {
        return Catalog.fixtures(visit.query("provider").orElse(null))
                .withConsumer(visit.query("consumer").orElse(null));
    }
}
