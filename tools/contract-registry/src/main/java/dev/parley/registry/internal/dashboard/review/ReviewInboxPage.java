package dev.parley.registry.internal.dashboard.review;

import static dev.parley.registry.internal.dashboard.page.PaginatedList.PAGE_SIZE;

import dev.parley.internal.fixture.FixtureRepository;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.store.DocumentPage;
import dev.parley.internal.store.DocumentPageRequest;
import dev.parley.internal.store.DocumentSelector;
import dev.parley.internal.store.Store;
import dev.parley.registry.internal.dashboard.page.DashboardPageRequest;
import dev.parley.registry.internal.dashboard.page.DashboardQueries;
import dev.parley.registry.internal.dashboard.page.PaginatedList;
import dev.parley.registry.internal.http.AuthorizedRequest;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The page of drafts, newest first, grouped by test run. The count, such as "7" or "100+", includes later pages. */
public record ReviewInboxPage(
        DashboardPageRequest request, PaginatedList<TestRun> testRuns, String pendingCount, boolean hasNoFixtures) {
    private static final int MAX_COUNTED_DRAFTS = 100;

    /** The drafts on this page from one test run of one consumer. The {@code id} is empty if they have no run. */
    public record TestRun(String id, String consumer, List<FixtureReviewCard> cards) {
        public List<FixtureReviewCard> reviewableCards() {
            return cards.stream().filter(FixtureReviewCard::canReview).toList();
        }
    }

    public static ReviewInboxPage of(DashboardPageRequest request) {
        Store store = request.store();
        DocumentSelector selection = FixtureListPage.selection(request);
        DocumentSelector drafts = selection.withStatus("draft");
        String after = request.text("after");
        DocumentPage page = store.page(drafts, DocumentPageRequest.newestFirst(after, PAGE_SIZE));
        List<StoredFixture> fixtures = after.isEmpty() ? editedSinceApproval(store, selection) : new ArrayList<>();
        page.items().stream().map(new FixtureRepository(store)::read).forEach(fixtures::add);
        DocumentPage rest = page.next()
                .map(next -> store.page(drafts, DocumentPageRequest.newestFirst(next, MAX_COUNTED_DRAFTS - PAGE_SIZE)))
                .orElse(new DocumentPage(List.of(), Optional.empty()));
        PaginatedList<TestRun> runs = request.page("after", page).withItems(groupByRun(request.http(), fixtures));
        String count = (fixtures.size() + rest.items().size()) + (rest.next().isPresent() ? "+" : "");
        boolean hasNone = fixtures.isEmpty() && !request.queries().hasAny(DashboardQueries.fixtures(null));
        return new ReviewInboxPage(request, runs, count, hasNone);
    }

    public boolean isFiltered() {
        return !(request.text("provider") + request.text("consumer")).isEmpty();
    }

    public boolean canReview() {
        return testRuns.items().stream().anyMatch(run -> !run.reviewableCards().isEmpty());
    }

    /** Returns the anchor of the card to show after a decision on this one: the next card, or else the previous one. */
    public String anchorAfter(FixtureReviewCard card) {
        List<String> anchors = testRuns.items().stream()
                .flatMap(run -> run.cards().stream())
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
                    && edited.size() < PAGE_SIZE
                    && selection.matches(stored.value())
                    && (selection.service() == null || selection.service().equals(fixture.provider()))) {
                edited.add(fixture);
            }
        });
        return edited;
    }

    private static List<TestRun> groupByRun(AuthorizedRequest request, List<StoredFixture> fixtures) {
        Map<List<String>, TestRun> runs = new LinkedHashMap<>();
        for (StoredFixture fixture : fixtures) {
            String id = fixture.isEditedSinceApproval() ? "" : fixture.run().orElse("");
            String consumer = fixture.consumer();
            TestRun run =
                    runs.computeIfAbsent(List.of(id, consumer), key -> new TestRun(id, consumer, new ArrayList<>()));
            run.cards().add(FixtureReviewCard.of(request, fixture, FixtureReviewCard.BRIEF));
        }
        Comparator<FixtureReviewCard> order =
                Comparator.comparing(FixtureReviewCard::fixture, StoredFixture.BY_PRIORITY);
        runs.values().forEach(run -> run.cards().sort(order));
        return List.copyOf(runs.values());
    }
}
