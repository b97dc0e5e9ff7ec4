package dev.parley.registry.internal.dashboard.review;

import dev.parley.internal.fixture.FixtureRepository;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.store.DocumentPage;
import dev.parley.internal.store.DocumentPageRequest;
import dev.parley.internal.store.DocumentSelector;
import dev.parley.internal.store.Store;
import dev.parley.registry.internal.dashboard.page.DashboardQueries;
import dev.parley.registry.internal.dashboard.page.PageRenderer;
import dev.parley.registry.internal.dashboard.page.PaginatedList;
import dev.parley.registry.internal.http.AuthorizedRequest;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The page of fixtures that are waiting for review, newest first, grouped by test run.
 *
 * @param pendingCount the number of drafts on this and later pages, such as "7" or "100+"
 * @param hasNoFixtures whether the store has no fixtures at all
 */
public record ReviewInboxPage(
        PaginatedList<TestRun> testRuns, String pendingCount, String provider, String consumer, boolean hasNoFixtures) {
    private static final int MAX_COUNTED_DRAFTS = 100;

    /**
     * The drafts on this page from one test run of one consumer. The {@code id} is empty for fixtures that belong to no
     * run.
     */
    public record TestRun(String id, String consumer, List<FixtureReviewCard> cards) {
        public List<FixtureReviewCard> reviewableCards() {
            return cards.stream().filter(FixtureReviewCard::canReview).toList();
        }
    }

    public static void show(AuthorizedRequest request) {
        Store store = request.store();
        DocumentSelector selection = FixtureListPage.selectionFromQuery(request);
        DocumentSelector drafts = selection.withStatus("draft");
        String after = request.query("after").orElse("");
        DocumentPage page = store.page(drafts, DocumentPageRequest.newestFirst(after, PaginatedList.PAGE_SIZE));
        List<StoredFixture> fixtures =
                new ArrayList<>(after.isEmpty() ? editedSinceApproval(store, selection) : List.of());
        page.items().stream().map(new FixtureRepository(store)::read).forEach(fixtures::add);
        DocumentPage rest = page.next()
                .map(next -> store.page(
                        drafts, DocumentPageRequest.newestFirst(next, MAX_COUNTED_DRAFTS - PaginatedList.PAGE_SIZE)))
                .orElse(new DocumentPage(List.of(), Optional.empty()));
        PageRenderer.show(
                request,
                "inbox",
                new ReviewInboxPage(
                        PaginatedList.of(request, "after", page).withItems(groupByRun(request, fixtures)),
                        (fixtures.size() + rest.items().size()) + (rest.next().isPresent() ? "+" : ""),
                        request.query("provider").orElse(""),
                        request.query("consumer").orElse(""),
                        fixtures.isEmpty()
                                && new DashboardQueries(store)
                                        .newestDocuments(DashboardQueries.fixtureSelection(null), 1)
                                        .isEmpty()));
    }

    public boolean isFiltered() {
        return !(provider + consumer).isEmpty();
    }

    public boolean canReview() {
        return testRuns.items().stream()
                .anyMatch(testRun -> !testRun.reviewableCards().isEmpty());
    }

    /** Returns the anchor of the card to show after a decision on this one: the next card, or else the previous one. */
    public String anchorAfter(FixtureReviewCard card) {
        List<String> anchors = testRuns.items().stream()
                .flatMap(testRun -> testRun.cards().stream())
                .map(FixtureReviewCard::anchor)
                .toList();
        int index = anchors.indexOf(card.anchor());
        return anchors.get(index + 1 < anchors.size() ? index + 1 : Math.max(0, index - 1));
    }

    /** Approved fixtures whose files were edited also need a review. They occur only in a folder store. */
    private static List<StoredFixture> editedSinceApproval(Store store, DocumentSelector selection) {
        List<StoredFixture> edited = new ArrayList<>();
        store.inspect(selection.kind(), stored -> {
            StoredFixture fixture = new FixtureRepository(store).read(stored);
            if (fixture.isEditedSinceApproval()
                    && edited.size() < PaginatedList.PAGE_SIZE
                    && selection.matches(stored.value())
                    && (selection.service() == null || selection.service().equals(fixture.provider()))) {
                edited.add(fixture);
            }
        });
        return edited;
    }

    private static List<TestRun> groupByRun(AuthorizedRequest request, List<StoredFixture> fixtures) {
        Map<List<String>, TestRun> testRuns = new LinkedHashMap<>();
        for (StoredFixture fixture : fixtures) {
            String id = fixture.isEditedSinceApproval() ? "" : fixture.run().orElse("");
            testRuns.computeIfAbsent(
                            List.of(id, fixture.consumer()),
                            first -> new TestRun(id, fixture.consumer(), new ArrayList<>()))
                    .cards()
                    .add(FixtureReviewCard.of(request, fixture, FixtureReviewCard.BRIEF));
        }
        testRuns.values()
                .forEach(testRun -> testRun.cards()
                        .sort(Comparator.comparing(FixtureReviewCard::fixture, StoredFixture.BY_PRIORITY)));
        return List.copyOf(testRuns.values());
    }
}
