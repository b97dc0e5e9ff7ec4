package dev.parley.registry.internal.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.fixture.result.ReplayResultRepository;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.store.DocumentKey;
import dev.parley.internal.store.DocumentKind;
import dev.parley.internal.store.DocumentPage;
import dev.parley.internal.store.DocumentPageRequest;
import dev.parley.internal.store.DocumentSelector;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.StoredDocument;
import dev.parley.registry.internal.DatabaseEngine;
import dev.parley.registry.internal.database.RegistryDatabase;
import dev.parley.registry.internal.database.SqlStore;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Counts the documents that pages read while a store gains versions, deployments, results and drafts. */
class GrowthTest {
    private static final List<String> PAGES = List.of(
            "/",
            "/fixtures",
            "/services",
            "/service?name=orders",
            "/version?service=orders&version=3.0.0",
            "/matrix?provider=orders",
            "/diff?service=orders&from=2.4.0&to=3.0.0",
            "/environments",
            "/environment?name=production",
            "/graph",
            "/can-i-deploy?service=orders&version=3.0.0");
    private static final int BATCH = 110;

    private final AtomicInteger read = new AtomicInteger();

    @Test
    void noPageReadsMoreOfALargerStoreAndItsPartsAddUpToTheWholeList(@TempDir Path folder) {
        try (RegistryDatabase database = DatabaseEngine.SQLITE.open(folder)) {
            Store store = new SqlStore(database, "http://registry");
            ShopStore shop = new ShopStore(store);
            try (LocalDashboardServer dashboard = new LocalDashboardServer(
                    ProjectContext.ofProcess().withStore(counting(store)),
                    "team-orders",
                    0,
                    Throwable::printStackTrace)) {
                HtmlBrowser tab = new HtmlBrowser(dashboard.url());
                grow(database, store, shop, 0);
                Map<String, Integer> before = reads(tab);
                grow(database, store, shop, BATCH);

                assertThat(reads(tab))
                        .allSatisfy((page, count) ->
                                assertThat(count).as(page).isPositive().isLessThanOrEqualTo(before.get(page)));
                assertThat(tab.get("/").text()).contains("Inbox 100+");
                assertThat(throughAllParts(tab, "/", "<article [^>]* id=\"([^\"]*)\""))
                        .hasSize(2 * BATCH + 3)
                        .doesNotHaveDuplicates();
                assertThat(throughAllParts(tab, "/service?name=orders", "href=\"/diff([^\"]*)\""))
                        .hasSize(2 * BATCH + 3)
                        .doesNotHaveDuplicates();
            }
        }
    }

    private static void grow(RegistryDatabase database, Store store, ShopStore shop, int from) {
        TestTeams teams = new TestTeams(store);
        database.write(once -> {
            for (int i = from; i < from + BATCH; i++) {
                teams.publish(
                        "orders",
                        "2.5." + i,
                        "team-orders",
                        List.of(ShopStore.GET_ORDER, ShopStore.PLACE_ORDER),
                        List.of());
                teams.deploy("orders", "2.5." + i, "production");
                new ReplayResultRepository(store).put("2.5." + i, shop.tracking, true);
            }
            return once;
        });
        database.write(once -> {
            store.change(changes -> {
                for (int i = from; i < from + BATCH; i++) {
                    String id = "%012d".formatted(i);
                    ObjectNode draft =
                            shop.tracking.document().deepCopy().put("id", id).put("provider", "returns");
                    draft.putArray("replaces");
                    ((ObjectNode) draft.get("createdFrom"))
                            .put("time", Instant.now().plusSeconds(1).toString());
                    changes.put(new DocumentKey("returns", DocumentKind.FIXTURES, "getOrder", id), draft);
                }
                return changes;
            });
            return once;
        });
    }

    private Map<String, Integer> reads(HtmlBrowser tab) {
        return PAGES.stream().collect(Collectors.toMap(page -> page, page -> {
            read.set(0);
            assertThat(tab.get(page).status()).as(page).isEqualTo(200);
            return read.get();
        }));
    }

    private static List<String> throughAllParts(HtmlBrowser tab, String target, String pattern) {
        HtmlBrowser.Seen part = tab.get(target);
        List<String> found = new ArrayList<>(part.all(pattern));
        part.all("rel=\"next\" href=\"([^\"]*)\"").forEach(next -> found.addAll(throughAllParts(tab, next, pattern)));
        return found;
    }

    private Store counting(Store store) {
        return new ForwardingStore(store) {
            @Override
            public Optional<StoredDocument> read(DocumentKey key) {
                read.incrementAndGet();
                return super.read(key);
            }

            @Override
            public List<StoredDocument> find(DocumentSelector selection) {
                List<StoredDocument> found = super.find(selection);
                read.addAndGet(found.size());
                return found;
            }

            @Override
            public DocumentPage page(DocumentSelector selection, DocumentPageRequest paging) {
                DocumentPage page = super.page(selection, paging);
                read.addAndGet(page.items().size());
                return page;
            }
        };
    }
}
