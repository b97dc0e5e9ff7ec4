package dev.parley.registry.internal.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import dev.parley.fixture.Fixture;
import dev.parley.internal.fixture.FixtureRepository;
import dev.parley.internal.fixture.RecordingOrigin;
import dev.parley.registry.internal.DatabaseEngine;
import dev.parley.registry.internal.TestRegistry;
import dev.parley.registry.internal.access.AccessScope;
import dev.parley.registry.internal.dashboard.page.DashboardLinks;
import dev.parley.registry.internal.dashboard.page.DisplayFormats;
import dev.parley.registry.internal.database.SqlStore;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** With {@code -Dparley.screenshots=FOLDER}, it also leaves a picture of each page there. */
class BrowserTest {
    private static final String VERDICT = "/can-i-deploy?service=storefront&version=5.3.0&environment=production";
    private static final Optional<Path> PICTURES =
            Optional.ofNullable(System.getProperty("parley.screenshots")).map(Path::of);
    private static Chromium browser;

    private TestRegistry registry;
    private TestTeams teams;

    @BeforeAll
    static void startBrowser(@TempDir Path profile) {
        browser = new Chromium(profile);
    }

    @AfterAll
    static void stopBrowser() {
        Optional.ofNullable(browser).ifPresent(Chromium::close);
    }

    @BeforeEach
    void start(@TempDir Path folder) {
        registry = new TestRegistry(DatabaseEngine.SQLITE, folder);
        teams = new TestTeams(new SqlStore(registry.database, registry.url()));
        browser.look(1280, 800, "light");
    }

    @AfterEach
    void stop() {
        registry.close();
    }

    @Test
    void aReviewerSignsInApprovesByKeyboardAndSeesTheVerdictChange() {
        ShopStore shop = new ShopStore(teams.store());
        signInAt(VERDICT);
        assertThat(browser.find("#verdict").getText()).isEqualTo("unknown");

        open("/?consumer=storefront");
        assertThat(browser.find(".keys").getText()).contains("approve");
        browser.press("a");
        browser.press("j");
        assertThat(browser.find(".card:focus").getText())
                .contains("GET /orders/1042", "+ expects $.trackingUrl: a string", "would pass on 2.4.0");
        browser.press("n", "a fair request", Keys.ESCAPE, "p", "5", Keys.ESCAPE);
        assertThat(teams.now(shop.tracking)).isEqualTo(shop.tracking);
        browser.submit("a");
        assertThat(browser.find(".notice").getText()).startsWith("Approved 1 fixture");
        assertThat(teams.now(shop.tracking))
                .extracting(Fixture::approvedBy, Fixture::notes, Fixture::priority)
                .containsExactly(Optional.of("team-orders"), "a fair request", 5);

        open(VERDICT);
        assertThat(browser.find("#verdict").getText()).isEqualTo("yes");
    }

    @Test
    void theNextDraftTakesTheFocusAndAWholeRunTakesASecondKey() {
        Stream.of("a", "b", "c")
                .forEach(test -> teams.record(
                        new RecordingOrigin("orders", "1", "web", test, "run1"), ShopStore.GET_ORDER, test, "{}"));
        signInAt("/");
        browser.press("j");
        browser.submit("p", "9", Keys.ENTER);
        assertThat(statuses()).containsExactly("draft", "draft", "draft");
        browser.submit("r");
        browser.find(".card:focus");
        browser.press("A");
        assertThat(browser.find("button:focus").getText()).isEqualTo("Approve these 2");
        assertThat(statuses()).containsExactly("draft", "draft", "rejected");
        browser.submit(Keys.ENTER);
        assertThat(statuses()).containsExactly("approved", "approved", "rejected");
    }

    @Test
    void everyPageFitsAPhoneLabelsItsFieldsAndKeepsToItsPolicy() throws IOException {
        check("sign-in", "/sign-in");
        signInAt("/");
        check("empty-inbox", "/");
        check("empty-services", "/services");
        ShopStore shop = new ShopStore(teams.store());
        check("inbox", "/");
        check("fixtures", "/fixtures");
        check("fixture", DashboardLinks.fixture(shop.tracking));
        check("services", "/services");
        check("service", "/service?name=orders");
        check("version", "/version?service=orders&version=3.0.0");
        check("diff", "/diff?service=orders");
        check("matrix-start", "/matrix");
        check("matrix", "/matrix?provider=orders");
        check("environments", "/environments");
        check("environment", "/environment?name=production");
        check("can-i-deploy-no", "/can-i-deploy?service=orders");
        check("can-i-deploy-unknown", VERDICT);
        check("can-i-deploy-yes", "/can-i-deploy?service=catalog");
        check("graph", "/graph");
        check("graph-blast", "/graph?service=orders&environment=staging");
        check("search", "/search?q=orders");
        check("error", "/service?name=odrers");
        if (PICTURES.isPresent()) {
            browser.look(1280, 720, "light");
            open("/?provider=orders#f-" + shop.tracking.id());
            browser.driver.executeScript("scrollTo(0, 0)");
            browser.photograph(PICTURES.get().resolve("readme.png"));
        }
    }

    private void check(String name, String target) throws IOException {
        browser.look(375, 700, "light");
        open(target);
        assertThat(browser.measure("scrollWidth")).as(name).isEqualTo(375);
        assertThat(browser.measure("querySelectorAll('h1').length")).as(name).isOne();
        assertThat(browser.driver.executeScript("""
                return [...document.querySelectorAll("input:not([type=hidden]), select, textarea")]
                    .filter(field => !field.labels.length && !field.ariaLabel).map(field => field.name).join()""")).as(name).isEqualTo("");
        assertThat(browser.driver.manage().logs().get("browser").getAll())
                .as(name)
                .allMatch(entry -> entry.getMessage().matches(".*status of 40[14].*"));
        if (PICTURES.isPresent()) {
            photograph(name + "-phone", 375, "light");
            photograph(name, 1280, "light");
            photograph(name + "-dark", 1280, "dark");
        }
    }

    private static void photograph(String name, int width, String scheme) throws IOException {
        browser.look(width, 700, scheme);
        browser.look(width, browser.measure("scrollHeight"), scheme);
        browser.photograph(Files.createDirectories(PICTURES.orElseThrow()).resolve(name + ".png"));
    }

    private void signInAt(String target) {
        open(target);
        browser.find("input[name=key]:focus");
        browser.submit(registry.key("team-orders", Set.of(AccessScope.APPROVE)), Keys.ENTER);
    }

    private void open(String target) {
        browser.driver.get(registry.url() + target);
    }

    private List<String> statuses() {
        return new FixtureRepository(teams.store())
                .all(null).stream().map(DisplayFormats::status).sorted().toList();
    }
}
