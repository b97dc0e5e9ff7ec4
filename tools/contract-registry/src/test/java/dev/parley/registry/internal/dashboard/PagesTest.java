package dev.parley.registry.internal.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import dev.parley.registry.internal.DatabaseEngine;
import dev.parley.registry.internal.TestRegistry;
import dev.parley.registry.internal.access.AccessScope;
import dev.parley.registry.internal.dashboard.page.DashboardLinks;
import dev.parley.registry.internal.database.SqlStore;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PagesTest {
    private static TestRegistry registry;
    private static HtmlBrowser tab;
    private static ShopStore shop;

    @BeforeAll
    static void start(@TempDir Path folder) {
        registry = new TestRegistry(DatabaseEngine.SQLITE, folder);
        shop = new ShopStore(new SqlStore(registry.database, registry.url()));
        tab = HtmlBrowser.signedIn(registry.url(), registry.key("team-orders", Set.of(AccessScope.READ)));
    }

    @AfterAll
    static void stop() {
        registry.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /services | orders team-orders 3.0.0
            /services | production 2.4.0 staging 3.0.0
            /service?name=orders | Used by checkout mobile-app storefront
            /service?name=orders | Relies on inventory
            /version?service=orders&version=3.0.0 | getOrder mobile-app storefront
            /version?service=orders&version=3.0.0 | listOrders No known consumer
            /version?service=orders&version=3.0.0 | response $.trackingUrl storefront
            /version?service=orders&version=3.0.0 | api http 8080 internal
            /version?service=orders&version=3.0.0 | HOLD_MINUTES integer no 15
            /version?service=orders&version=3.0.0 | Replicas 2 to 8
            /version?service=orders&version=3.0.0 | has-an-owner owned.json passed
            /version?service=orders&version=3.0.0 | runs-three-replicas replicas.json failed
            /diff?service=orders | breaking 2
            /diff?service=orders | Example {
            /diff?service=orders | Breaks mobile-app storefront
            /diff?service=orders | scaling
            /diff?service=orders&from=2.3.1&to=2.4.0 | breaking 0
            /diff?service=catalog&from=7.0.3 | No change in meaning
            /diff?service=catalog | Choose a version
            /matrix?provider=orders | storefront 5.2.0 production staging no 0/1 yes 1/1 yes 1/1
            /matrix?provider=orders&consumer=checkout | checkout 1.15.0 production staging unknown 0/1 yes 1/1
            /environments | orders 3.0.0 deployed
            /environment?name=production&service=orders | deploy-pipeline History Service Version Event When By orders 2.4.0 deployed
            /environment?name=production&service=orders | orders 2.3.1 deployed
            /can-i-deploy?service=orders | no orders 3.0.0 must not go to production
            /can-i-deploy?service=orders&version=2.4.0&environment=staging | yes orders 2.4.0 can go to staging
            /can-i-deploy?service=storefront | no-approval
            /graph | payments relies on ledger: no
            /graph | checkout relies on shipping: unknown
            /graph | storefront relies on orders: yes
            /graph | orders relies on mailer: untested
            /graph?environment=staging | storefront relies on orders: no
            /graph?environment= | mobile-app relies on catalog: unknown
            /graph?service=ledger | Blast radius 4 services
            /graph?service=ledger | checkout team-orders through payments, 2 steps away
            /graph?service=ledger&owner=team-mobile | Blast radius 1 service
            /fixtures?status=draft&consumer=mobile-app&provider=catalog | getProduct
            /search?q=CHECK | Services checkout
            /search?q=orders+2.3 | orders 2.3.1 team-orders
            /search?q=%2Fcancellation | cancelOrder
            /search?q=zebra | Nothing matches
            """)
    void aPageSaysWhatTheStoreHolds(String target, String words) {
        HtmlBrowser.Seen page = tab.get(target);
        assertThat(page.text()).contains(words);
        assertThat(page.status()).isEqualTo(200);
    }

    @Test
    void anOwnersGraphHasTheirServicesAndThoseThatTheyTouch() {
        assertThat(tab.get("/graph?owner=team-payments").all("<text class=\"name\"[^>]*>([^<]*)"))
                .containsExactly("checkout", "ledger", "payments");
    }

    @Test
    void aFixtureIsFoundByTheStartOfItsIdAndShowsItsResults() {
        assertThat(tab.get("/search?q=" + shop.tracking.id().substring(0, 6)).links())
                .contains(DashboardLinks.fixture(shop.tracking));
        assertThat(tab.get(DashboardLinks.fixture(shop.tracking)).text())
                .contains("3.0.0 staging not verified 2.4.0 production passed");
    }

    @ParameterizedTest
    @CsvSource({
        "/service?name=nobody, 404",
        "/service, 400",
        "/version?service=orders&version=9, 404",
        "/environment?name=moon, 404",
        "/can-i-deploy?service=nobody, 404",
        "/can-i-deploy?service=orders&version=9, 404",
        "/can-i-deploy?service=orders&environment=moon, 404",
        "/matrix?provider=nobody, 404",
        "/diff?service=orders&from=9, 404",
        "/diff?service=storefront, 422",
        "/graph?environment=moon, 404",
        "/?after=%27, 422",
        "/graph?services=-1, 400",
        "/store/orders/fixtures/getOrder/000000000000.json, 404",
        "/service?name=%00, 404"
    })
    void whatIsNotThereIsSaidOnAPageAndGetsNoVerdict(String target, int status) {
        HtmlBrowser.Seen page = tab.get(target);
        assertThat(page.status()).isEqualTo(status);
        assertThat(page.html()).contains("role=\"alert\"", "<nav").doesNotContain("id=\"verdict\"", "Exception");
    }
}
