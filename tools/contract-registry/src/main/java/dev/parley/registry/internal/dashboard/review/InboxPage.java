package dev.parley.registry.internal.dashboard.review;

import dev.parley.internal.fixture.Shelf;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.store.Page;
import dev.parley.internal.store.Paging;
import dev.parley.internal.store.Selection;
import dev.parley.internal.store.Store;
import dev.parley.registry.internal.dashboard.page.Catalog;
import dev.parley.registry.internal.dashboard.page.Paged;
import dev.parley.registry.internal.dashboard.page.Screen;
import dev.parley.registry.internal.http.Visit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The page of fixtures that are waiting for review, newest first, grouped by test run.
 *
 * @param waiting the number of drafts on this and later pages, such as "7" or "100+"
 * @param isFirstTime whether the store has no fixtures at all
 */
public record InboxPage(Paged<Run> runs, String waiting, String provider, String consumer, boolean isFirstTime) {
    private static final int COUNTED = 100;

    /**
     * The drafts on this page from one test run of one consumer. The {@code id} is empty for fixtures that belong to no
     * run.
     */
    public record Run(String id, String consumer, List<Card> cards) {
        public List<Card> decidable() {
            return cards.stream().filter(Card::mayDecide).toList();
        }
    }

    public static void show(Visit visit) {
        Store store = visit.store();
        Selection wanted = FixturesPage.wanted(visit);
        Selection drafts = wanted.withStatus("draft");
        String after = visit.query("after").orElse("");
        Page page = store.page(drafts, Paging.newestFirst(after, Paged.SIZE));
        List<StoredFixture> fixtures = new ArrayList<>(after.isEmpty() ? edited(store, wanted) : List.of());
        page.items().stream().map(new Shelf(store)::read).forEach(fixtures::add);
        Page rest = page.next()
                .map(next -> store.page(drafts, Paging.newestFirst(next, COUNTED - Paged.SIZE)))
                .orElse(new Page(List.of(), Optional.empty()));
        Screen.show(
                visit,
                "inbox",
                new InboxPage(
                        Paged.of(visit, "after", page).with(runs(visit, fixtures)),
                        (fixtures.size() + rest.items().size()) + (rest.next().isPresent() ? "+" : ""),
                        visit.query("provider").orElse(""),
                        visit.query("consumer").orElse(""),
                        fixtures.isEmpty()
                                && new Catalog(store)
                                        .latest(Catalog.fixtures(null), 1)
                                        .isEmpty()));
    }

    public boolean isFiltered() {
        return !(provider + consumer).isEmpty();
    }

    public boolean mayDecide() {
        return runs.items().stream().anyMatch(run -> !run.decidable().isEmpty());
    }

    /** Returns the anchor of the card to show after a decision on this one: the next card, or else the previous one. */
    public String after(Card card) {
        List<String> anchors = runs.items().stream()
                .flatMap(run -> run.cards().stream())
                .map(Card::anchor)
                .toList();
        int at = anchors.indexOf(card.anchor());
        return anchors.get(at + 1 < anchors.size() ? at + 1 : Math.max(0, at - 1));
    }

    /** Approved fixtures whose files were edited also need a review. They occur only in a folder store. */
    private static List<StoredFixture> edited(Store store, Selection wanted) {
        List<StoredFixture> edited = new ArrayList<>();
        store.inspect(wanted.kind(), stored -> {
            StoredFixture fixture = new Shelf(store).read(stored);
            if (fixture.isEditedSinceApproval()
                    && edited.size() < Paged.SIZE
                    && wanted.admits(stored.value())
                    && (wanted.service() == null || wanted.service().equals(fixture.provider()))) {
                edited.add(fixture);
            }
        });
        return edited;
    }

    private static List<Run> runs(Visit visit, List<StoredFixture> fixtures) {
        Map<List<String>, Run> runs = new LinkedHashMap<>();
        for (StoredFixture fixture : fixtures) {
            String id = fixture.isEditedSinceApproval() ? "" : fixture.run().orElse("");
            runs.computeIfAbsent(
                            List.of(id, fixture.consumer()),
                            first -> new Run(id, fixture.consumer(), new ArrayList<>()))
                    .cards()
                    .add(Card.of(visit, fixture, Card.BRIEF));
        }
        runs.values().forEach(run -> run.cards().sort(Comparator.comparing(Card::fixture, StoredFixture.BY_PRIORITY)));
        return List.copyOf(runs.values());
    }
}
