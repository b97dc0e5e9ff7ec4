package dev.parley.registry.internal.dashboard;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.parley.ParleyException;
import dev.parley.fixture.Fixture;
import dev.parley.internal.fixture.RecordingOrigin;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.store.folder.FolderStore;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LocalDashboardServerTest {
    private final List<Throwable> faults = new CopyOnWriteArrayList<>();
    private TestTeams teams;
    private StoredFixture draft;
    private LocalDashboardServer dashboard;
    private HtmlBrowser tab;

    @BeforeEach
    void start(@TempDir Path folder) {
        teams = new TestTeams(new FolderStore(folder));
        draft = teams.record(
                new RecordingOrigin("orders", "1", "web", "OrdersTest.shows", "run1"),
                ShopStore.GET_ORDER,
                "",
                "{\"total\": 1}");
        dashboard = new LocalDashboardServer(
                ProjectContext.ofProcess().withStore(teams.store()), "team-orders", 0, faults::add);
        tab = new HtmlBrowser(dashboard.url());
    }

    @AfterEach
    void stop() {
        dashboard.close();
        assertThat(faults).isEmpty();
    }

    @Test
    void aFolderWithOnlyADraftHasEveryPageThatItLinksTo() {
        assertThat(tab.crawl())
                .containsKeys("/service?name=orders", "/service?name=web")
                .allSatisfy((link, page) -> {
                    assertThat(page.status()).as(link).isEqualTo(200);
                    assertThat(page.html()).doesNotContain("Sign out");
                });
    }

    @Test
    void aFileThatIsEditedAfterItsApprovalComesBackToTheInbox() throws IOException {
        tab.review(tab.get("/").form("decide"), "deed", "approve", "priority", "3");
        assertThat(teams.now(draft).approvedBy()).contains("team-orders");
        assertThat(tab.get("/").text()).contains("All reviewed");

        Path file = Path.of(draft.location());
        Files.writeString(file, Files.readString(file).replace("\"number\"", "\"string\""));
        HtmlBrowser.Seen inbox = tab.get("/");
        assertThat(inbox.text()).contains("edited after its approval", "$.total a string");
        tab.review(inbox.form("decide"), "deed", "approve");
        assertThat(teams.now(draft).isApprovedAndUnedited()).isTrue();
    }

    @Test
    void aDamagedFileIsNamedWithItsLine() throws IOException {
        Files.writeString(Path.of(draft.location()), "{\n<<<<<<< HEAD\n");
        assertThat(tab.get("/").text()).contains(draft.id() + ".json:2");
    }

    @ParameterizedTest
    @CsvSource({
        "localhost, 200",
        "127.0.0.1:4020, 200",
        "other.example, 403",
        "localhost.other.example, 403",
        "127.0.0.1.other.example, 403"
    })
    void itAnswersOnlyToTheNamesOfLoopback(String host, int status) throws IOException {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), dashboard.port())) {
            socket.getOutputStream()
                    .write(("GET / HTTP/1.1\r\nHost: " + host + "\r\nConnection: close\r\n\r\n").getBytes(UTF_8));
            String answer = new String(socket.getInputStream().readAllBytes(), UTF_8);
            assertThat(answer).startsWith("HTTP/1.1 " + status);
            assertThat(answer.contains(draft.id())).isEqualTo(status == 200);
        }
    }

    @Test
    void anotherSiteCanNeitherReadNorDecide() {
        List<String> form = new ArrayList<>(tab.get("/").form("decide"));
        form.addAll(List.of("deed", "approve"));
        assertThat(Stream.of(
                        tab.get("/", "Sec-Fetch-Site", "cross-site"),
                        tab.get("/", "Sec-Fetch-Site", "same-site"),
                        tab.post("/review", form, "Origin", "http://127.0.0.1:1"),
                        tab.review(form.subList(2, form.size()))))
                .allMatch(answer -> answer.status() == 403);
        assertThat(teams.now(draft).status()).isEqualTo(Fixture.Status.DRAFT);
    }

    @Test
    void aPortThatIsTakenIsOneClearError() {
        assertThatThrownBy(() -> new LocalDashboardServer(
                        ProjectContext.ofProcess().withStore(teams.store()),
                        "team-orders",
                        dashboard.port(),
                        faults::add))
                .isInstanceOf(ParleyException.class)
                .hasMessageContaining("the option \"port\"");
    }
}
