package dev.parley.mock;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.http.Request;
import dev.parley.internal.fixture.FixtureRepository;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.offline.StoreFactory;
import dev.parley.internal.project.ProjectContext;
import dev.parley.mock.internal.ApiMockImpl;
import dev.parley.mock.internal.MockOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two projects in one JVM, as in a Maven reactor or a Gradle daemon. */
class TwoProjectsTest {
    private static final String SPEC = """
            openapi: 3.0.3
            info: {title: Castles, version: '%s'}
            paths:
              no-slash: {}
              /castles:
                get:
                  responses:
                    '204': {description: None}
            """;

    @TempDir
    Path root;

    @Test
    void eachHasItsOwnFilesNameUserAndClock() throws IOException {
        ProjectContext web = project("web", "2020-01-01T00:00:00Z", new ArrayList<>());
        ProjectContext shop = project("shop", "2021-01-01T00:00:00Z", new ArrayList<>());

        runTest(web, "api.yaml");
        runTest(shop, "api.yaml");

        assertThat(onlyDraft(web)).containsExactly("web", "spec of web", "user of web", "2020-01-01T00:00:00Z");
        assertThat(onlyDraft(shop)).containsExactly("shop", "spec of shop", "user of shop", "2021-01-01T00:00:00Z");
        assertThat(root.resolve("shop/contracts/castles")).isDirectory();
        assertThat(root.resolve("shop/target/parley/last-run")).isDirectory();
    }

    @Test
    void eachIsWarnedOnceAboutASpecThatBothUse() throws IOException {
        List<String> ofWeb = new ArrayList<>();
        List<String> ofShop = new ArrayList<>();
        ProjectContext web = project("web", "2020-01-01T00:00:00Z", ofWeb);
        ProjectContext shop = project("shop", "2020-01-01T00:00:00Z", ofShop);

        for (ProjectContext project : List.of(web, shop, web, shop)) {
            runTest(project, root.resolve("web/api.yaml").toString());
        }

        assertThat(ofWeb).singleElement().asString().contains("no-slash");
        assertThat(ofShop).isEqualTo(ofWeb);
    }

    private ProjectContext project(String name, String time, List<String> warnings) throws IOException {
        Path folder = Files.createDirectory(root.resolve(name));
        Files.writeString(folder.resolve("pom.xml"), "<project><artifactId>" + name + "</artifactId></project>");
        Files.writeString(folder.resolve("api.yaml"), SPEC.formatted("spec of " + name));
        return new ProjectContext(
                folder,
                Map.of("user.name", "user of " + name)::get,
                Map.of(),
                Clock.fixed(Instant.parse(time), ZoneOffset.UTC),
                warnings::add);
    }

    private static void runTest(ProjectContext project, String spec) {
        MockOptions options = new MockOptions("castles", project);
        options.spec(spec);
        try (ApiMock mock = ApiMockImpl.start(options)) {
            mock.answer(Request.of("GET", "/castles"));
            mock.finish("lists");
        }
    }

    private static List<String> onlyDraft(ProjectContext project) {
        List<StoredFixture> drafts = new FixtureRepository(StoreFactory.open(project)).all(null);
        assertThat(drafts).hasSize(1);
        JsonNode draft = drafts.get(0).document();
        return List.of("/consumer", "/providerVersion", "/createdFrom/by", "/createdFrom/time").stream()
                .map(pointer -> draft.at(pointer).asText())
                .toList();
    }
}
