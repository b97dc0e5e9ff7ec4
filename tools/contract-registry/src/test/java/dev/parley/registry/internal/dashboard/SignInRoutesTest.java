package dev.parley.registry.internal.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import dev.parley.internal.InputLimits;
import dev.parley.registry.internal.DatabaseEngine;
import dev.parley.registry.internal.TestOptions;
import dev.parley.registry.internal.TestRegistry;
import dev.parley.registry.internal.access.AccessKeyRepository;
import dev.parley.registry.internal.access.AccessScope;
import dev.parley.registry.internal.access.AuthenticatedCaller;
import dev.parley.registry.internal.http.HttpRoute;
import dev.parley.registry.internal.http.RequestAuthenticator;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SignInRoutesTest {
    private static TestRegistry registry;

    private final HtmlBrowser tab = new HtmlBrowser(registry.url());

    @BeforeAll
    static void start(@TempDir Path folder) {
        registry = new TestRegistry(DatabaseEngine.SQLITE, folder);
    }

    @AfterAll
    static void stop() {
        registry.close();
    }

    @Test
    void everyPageAsksForAKeyAndLeadsBackToItself() {
        List<HttpRoute> pages = DashboardRoutes.pageRoutes(RequestAuthenticator.ANONYMOUS).stream()
                .filter(route -> route.method().equals("GET"))
                .toList();
        assertThat(pages).isNotEmpty().allSatisfy(route -> {
            String target = route.path().replaceAll("[{}]", "") + "?name=a%2Fb";
            HtmlBrowser.Seen page = tab.get(target);
            assertThat(page.status()).isEqualTo(401);
            assertThat(page.form("/sign-in")).containsExactly("next", target);
            assertThat(page.html()).doesNotContain("<nav");
        });
        assertThat(tab.post("/sign-in", List.of("key", registry.adminToken, "next", "/fixtures?status=draft"))
                        .header("Location"))
                .isEqualTo("/fixtures?status=draft");
    }

    @Test
    void theSignInPageAndAllThatItLoadsAreOpen() {
        HtmlBrowser.Seen page = tab.get("/sign-in");
        assertThat(page.status()).isEqualTo(200);
        assertThat(page.header("Content-Security-Policy"))
                .contains("default-src 'none'", "frame-ancestors 'none'")
                .doesNotContain("unsafe");
        assertThat(page.all("<(?:link|script|img)[^>]* (?:href|src)=\"([^\"]*)\""))
                .hasSize(4)
                .allSatisfy(file -> {
                    assertThat(file).startsWith("/static/");
                    assertThat(tab.get(file).status()).isEqualTo(200);
                });
    }

    @Test
    void aWrongKeyIsRefusedAndNotShownAgain() {
        HtmlBrowser.Seen page = tab.post("/sign-in", List.of("key", "parley_mistyped"));
        assertThat(page.status()).isEqualTo(401);
        assertThat(page.html()).contains("unknown or revoked").doesNotContain("mistyped");
        assertThat(tab.cookies).isEmpty();
    }

    @Test
    void theCookieIsNotTheKeyAndIsKeptFromScriptsAndOtherSites() {
        assertThat(tab.post("/sign-in", List.of("key", registry.adminToken)).header("Set-Cookie"))
                .contains("HttpOnly", "SameSite=Lax")
                .doesNotContain("Secure", registry.adminToken);
    }

    @Test
    void theCookieIsSecureUnderTls(@TempDir Path folder) {
        try (TestRegistry proxied = new TestRegistry(
                DatabaseEngine.SQLITE, folder, new TestOptions().withPublicUrl("https://parley.example"))) {
            assertThat(new HtmlBrowser(proxied.url())
                            .post("/sign-in", List.of("key", proxied.adminToken), "Origin", "https://parley.example")
                            .header("Set-Cookie"))
                    .contains("Secure");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "https://other.example",
                "//other.example",
                "/\\other.example",
                "/\t/other.example",
                "javascript:1",
                "/a\r\nX: y",
                ""
            })
    void signingInNeverLeadsToAnotherSite(String next) {
        assertThat(tab.post("/sign-in", List.of("key", registry.adminToken, "next", next))
                        .header("Location"))
                .isEqualTo("/");
    }

    @ParameterizedTest
    @CsvSource({
        "Origin, https://other.example",
        "Origin, null",
        "Sec-Fetch-Site, cross-site",
        "Sec-Fetch-Site, same-site"
    })
    void anotherSiteCanNeitherSignInNorOut(String header, String value) {
        assertThat(tab.post("/sign-in", List.of("key", registry.adminToken), header, value)
                        .status())
                .isEqualTo(403);
        HtmlBrowser own = HtmlBrowser.signedIn(registry.url(), registry.adminToken);
        assertThat(own.post("/sign-out", own.get("/").form("/sign-out"), header, value)
                        .status())
                .isEqualTo(403);
        assertThat(own.get("/", header, value).status()).isEqualTo(200);
    }

    @Test
    void signingOutEndsTheSessionOnTheServer() {
        HtmlBrowser own = HtmlBrowser.signedIn(registry.url(), registry.adminToken);
        tab.cookies.putAll(own.cookies);
        assertThat(tab.get("/").status()).isEqualTo(200);
        assertThat(own.post("/sign-out", own.get("/").form("/sign-out")).header("Location"))
                .isEqualTo("/sign-in");
        assertThat(own.cookies).isEmpty();
        assertThat(tab.get("/").status()).isEqualTo(401);
    }

    @Test
    void aSessionEndsWithItsKey() {
        String key = registry.key("team-leaving", Set.of(AccessScope.READ));
        HtmlBrowser own = HtmlBrowser.signedIn(registry.url(), key);
        assertThat(own.get("/").text()).contains("Signed in as team-leaving");
        AccessKeyRepository keys = new AccessKeyRepository(registry.database);
        keys.revoke(keys.authenticate(key).orElseThrow().keyId(), AuthenticatedCaller.trusted("test"));
        assertThat(own.get("/").status()).isEqualTo(401);
    }

    @Test
    void aScriptReadsPagesWithItsKey() {
        assertThat(tab.get("/services", "Authorization", "Bearer " + registry.adminToken)
                        .status())
                .isEqualTo(200);
    }

    @Test
    void aFormThatIsTooLargeOrNoFormIsRefused() {
        assertThat(tab.post("/sign-in", List.of("key", "k".repeat(InputLimits.MEGABYTE)))
                        .status())
                .isEqualTo(413);
        assertThat(tab.post("/sign-in", List.of("key", "k"), "Content-Type", "multipart/form-data; boundary=b")
                        .status())
                .isEqualTo(415);
    }

    @Test
    void anUnknownAddressIsAPageForABrowserAndAProblemForAProgram() {
        assertThat(tab.get("/nowhere").text()).contains("404 Not found");
        assertThat(tab.get("/nowhere", "Accept", "*/*").header("Content-Type")).startsWith("application/problem+json");
    }

    @ParameterizedTest
    @CsvSource({
        "/, Record your first draft",
        "/fixtures, parley mock",
        "/services, parley publish",
        "/graph, parley publish",
        "/matrix, parley publish",
        "/environments, parley record-deployment",
        "/can-i-deploy, parley publish",
        "/search, Try a part of"
    })
    void anEmptyPageSaysWhatToDoFirst(String target, String advice) {
        HtmlBrowser.Seen page =
                HtmlBrowser.signedIn(registry.url(), registry.adminToken).get(target);
        assertThat(page.status()).isEqualTo(200);
        assertThat(page.text()).contains(advice);
    }
}
