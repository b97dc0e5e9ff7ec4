package dev.parley.registry.internal.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.fixture.Fixture;
import dev.parley.internal.fixture.DraftEnvelope;
import dev.parley.internal.fixture.FixtureRepository;
import dev.parley.internal.fixture.RecordingOrigin;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.fixture.result.DraftPreviewRepository;
import dev.parley.internal.fixture.review.FixtureReviewer;
import dev.parley.internal.json.Json;
import dev.parley.registry.internal.DatabaseEngine;
import dev.parley.registry.internal.TestRegistry;
import dev.parley.registry.internal.access.AccessScope;
import dev.parley.registry.internal.dashboard.page.DashboardLinks;
import dev.parley.registry.internal.database.SqlStore;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReviewTest {
    private static final AtomicInteger PROVIDERS = new AtomicInteger();
    private static TestRegistry registry;

    private final String provider = "orders-" + PROVIDERS.incrementAndGet();
    private final TestTeams teams = new TestTeams(new SqlStore(registry.database, registry.url()));
    private final HtmlBrowser tab =
            HtmlBrowser.signedIn(registry.url(), registry.key("team-orders", Set.of(AccessScope.APPROVE), provider));
    private final StoredFixture draft = record("first", "run1", "{\"total\": 1}");

    @BeforeAll
    static void start(@TempDir Path folder) {
        registry = new TestRegistry(DatabaseEngine.SQLITE, folder);
    }

    @AfterAll
    static void stop() {
        registry.close();
    }

    @Test
    void aDraftShowsItsExchangeItsTestWhatItExpectsWhatItReplacesAndItsPreview() {
        teams.approve(draft, "team-orders");
        StoredFixture heir = record("first", "run2", "{\"status\": \"\"}");
        new DraftPreviewRepository(teams.store())
                .putAll(Map.of(heir, new DraftPreviewRepository.Preview(false, "2.0", "$.status is missing")));
        assertThat(inbox().text())
                .contains(
                        "GET /orders/1042",
                        "\"total\": 64.9",
                        "Given first",
                        "Expects $.status a string",
                        "Test OrdersTest.first",
                        "Replaces " + draft.id(),
                        "- expects $.total: a number",
                        "+ expects $.status: a string",
                        "would fail on 2.0: $.status is missing");

        tab.review(formOf(heir), "deed", "approve");
        assertThat(teams.now(draft).status()).isEqualTo(Fixture.Status.DEPRECATED);
        assertThat(inbox().text()).contains("Approved 1 fixture, and deprecated 1 replaced.");
        assertThat(inbox().text()).doesNotContain("Approved 1");
    }

    @Test
    void anApprovalIsCreditedToTheKeysOwnerWithItsNoteAndPriorityAndMayBeSentTwice() {
        List<String> form = formOf(draft);
        for (int i = 0; i < 2; i++) {
            HtmlBrowser.Seen answer = tab.review(
                    form, "deed", "approve", "notes", "Fine.\r\nShip it.", "priority", "7", "by", "somebody");
            assertThat(answer.header("Location")).startsWith("/?provider=" + provider);
        }
        StoredFixture now = teams.now(draft);
        assertThat(List.of(now.isApprovedAndUnedited(), now.approvedBy().orElseThrow(), now.notes(), now.priority()))
                .containsExactly(true, "team-orders", "Fine.\nShip it.", 7);
    }

    @Test
    void savingDecidesNothingAndRejectingKeepsTheReason() {
        tab.review(formOf(draft), "deed", "save", "notes", "Ask why.", "priority", "-2");
        assertThat(teams.now(draft))
                .extracting(Fixture::status, Fixture::notes, Fixture::priority)
                .containsExactly(Fixture.Status.DRAFT, "Ask why.", -2);
        tab.review(formOf(draft), "deed", "reject", "notes", "Never promised.");
        assertThat(teams.now(draft))
                .extracting(Fixture::status, Fixture::notes)
                .containsExactly(Fixture.Status.REJECTED, "Never promised.");
    }

    @Test
    void aWholeRunIsOnlyWhatWasShown() {
        StoredFixture second = record("second", "run1", "{}");
        StoredFixture ofAnotherRun = record("third", "run2", "{}");
        List<String> run = inbox().form("whole-run");
        StoredFixture late = record("fourth", "run1", "{}");

        tab.review(run, "deed", "approve", "note", "As agreed.", "priority", "4");
        assertThat(Stream.of(draft, second).map(teams::now))
                .allMatch(now -> now.isApprovedAndUnedited()
                        && now.priority() == 4
                        && now.notes().equals("As agreed."));
        assertThat(Stream.of(ofAnotherRun, late))
                .allMatch(fixture -> teams.now(fixture).equals(fixture));
    }

    @ParameterizedTest
    @ValueSource(strings = {"edited", "rejected", "noted", "removed"})
    void nothingOfARunIsApprovedIfOneDraftChangedSinceItWasShown(String change) {
        StoredFixture other = record("second", "run1", "{}");
        List<String> run = inbox().form("whole-run");
        switch (change) {
            case "edited" ->
                write(other, Optional.of(other.document().deepCopy().set("expects", Json.parse("{\"$.id\": {}}"))));
            case "rejected" ->
                new FixtureReviewer(teams.store()).setStatus(List.of(other), Fixture.Status.REJECTED, "");
            case "noted" -> new FixtureReviewer(teams.store()).update(other, null, "Wait.");
            default -> write(other, Optional.empty());
        }
        HtmlBrowser.Seen answer = tab.review(run, "deed", "approve", "note", "As agreed.");
        assertThat(answer.status()).isEqualTo(409);
        assertThat(answer.text()).contains(other.id(), "Nothing was changed");
        assertThat(answer.links()).contains("/?provider=" + provider);
        assertThat(teams.now(draft)).isEqualTo(draft);
        assertThat(new FixtureRepository(teams.store()).all(provider)).noneMatch(StoredFixture::isApprovedAndUnedited);
    }

    @ParameterizedTest
    @CsvSource({"READ, ''", "RECORD, ''", "DEPLOY, ''", "APPROVE, another-service"})
    void whatAKeyMayNotDoIsNeitherOfferedNorDone(AccessScope scope, String service) {
        record("second", "run1", "{}");
        HtmlBrowser limited = HtmlBrowser.signedIn(
                registry.url(),
                registry.key("team-web", Set.of(scope), service.isEmpty() ? new String[0] : new String[] {service}));
        for (String target : List.of("/?provider=" + provider, DashboardLinks.fixture(draft))) {
            assertThat(limited.get(target).html())
                    .contains(draft.id())
                    .doesNotContain("action=\"/review\"", "</kbd> approve");
        }
        List<String> form = new ArrayList<>(limited.get("/").form("/sign-out"));
        form.addAll(formOf(draft));
        for (String deed : List.of("approve", "reject", "save")) {
            HtmlBrowser.Seen answer = limited.review(form, "deed", deed, "notes", "Mine.");
            assertThat(answer.status()).isEqualTo(403);
            assertThat(answer.text()).contains("The key of team-web");
        }
        assertThat(teams.now(draft)).isEqualTo(draft);
    }

    @Test
    void aFormOfAnotherSessionOrSiteChangesNothing() {
        List<String> form = new ArrayList<>(formOf(draft));
        form.addAll(List.of("deed", "approve"));
        assertThat(HtmlBrowser.signedIn(registry.url(), registry.adminToken)
                        .review(form)
                        .status())
                .isEqualTo(403);
        assertThat(tab.review(form.subList(2, form.size())).status()).isEqualTo(403);
        assertThat(tab.post("/review", form, "Origin", "https://other.example").status())
                .isEqualTo(403);
        assertThat(new HtmlBrowser(registry.url()).review(form).status()).isEqualTo(401);
        assertThat(teams.now(draft)).isEqualTo(draft);
    }

    @ParameterizedTest
    @CsvSource({
        "priority, 1.5",
        "priority, 99999999999",
        "shown, ../../x:1:2",
        "shown, a/versions/b/c:1:2",
        "shown, a/fixtures/b/c"
    })
    void aMalformedFormChangesNothing(String field, String value) {
        assertThat(tab.review(formOf(draft), "deed", "approve", field, value).status())
                .isEqualTo(400);
        assertThat(teams.now(draft)).isEqualTo(draft);
    }

    @Test
    void theLocationThatMessagesPrintIsTheFixturesPage() {
        String location = draft.location().substring(registry.url().length());
        assertThat(tab.review(tab.get(location).form("/review"), "deed", "approve")
                        .header("Location"))
                .isEqualTo(location);
        assertThat(tab.get(location).text()).contains("Approved by team-orders");
        assertThat(Json.parse(tab.get(location + "?as=json").html()).path("id").asText())
                .isEqualTo(draft.id());
    }

    private StoredFixture record(String test, String run, String stubbed) {
        return teams.record(
                new RecordingOrigin(provider, "1", "web", "OrdersTest." + test, run),
                ShopStore.GET_ORDER,
                test,
                stubbed);
    }

    private void write(StoredFixture fixture, Optional<JsonNode> document) {
        teams.store().change(changes -> {
            document.ifPresentOrElse(value -> changes.put(fixture.key(), value), () -> changes.remove(fixture.key()));
            return changes;
        });
    }

    private HtmlBrowser.Seen inbox() {
        return tab.get("/?provider=" + provider);
    }

    private List<String> formOf(StoredFixture fixture) {
        return inbox().form("decide", "/" + fixture.id() + ":");
    }

    @Test
    void aDraftOfAnUnknownProtocolShowsItsPayloadAndCanBeApproved() {
        ObjectNode document = DraftEnvelope.create(
                        new RecordingOrigin(provider, "1", "web", "", ""),
                        Fixture.Source.MANUAL,
                        "smoke",
                        "alarm",
                        Json.array(),
                        Json.object().put("puffs", 3))
                .put("id", "0123456789ab");
        StoredFixture signal = new FixtureRepository(teams.store()).toFixture(document);
        teams.store().putAll(Map.of(signal.key(), document));

        assertThat(inbox().text()).contains("Payload alarm (unknown protocol smoke)", "\"puffs\": 3");
        tab.review(formOf(signal), "deed", "approve");
        assertThat(teams.now(signal).isApprovedAndUnedited()).isTrue();
    }
}
