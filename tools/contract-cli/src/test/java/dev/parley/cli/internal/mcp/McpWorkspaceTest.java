package dev.parley.cli.internal.mcp;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.cli.internal.CliProject;
import dev.parley.internal.json.Json;
import dev.parley.internal.project.ProjectContext;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No way of naming a file leads a tool out of its folder. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "Links need a privilege there.")
class McpWorkspaceTest {
    private static final String SECRET = "not-for-tools";

    @TempDir
    Path top;

    private Path project;
    private Path outside;
    private String store;

    @BeforeEach
    void layOut() throws IOException {
        project = Files.createDirectory(top.resolve("project"));
        outside = Files.createDirectory(top.resolve("project-next-door"));
        store = project.resolve("contracts").toString();
        Files.writeString(outside.resolve("spec.yaml"), CliProject.SPEC.replace("getCastle", SECRET));
        Files.writeString(
                outside.resolve("pacto.yaml"),
                "pactoVersion: '1.0'\nservice: {name: " + SECRET + ", version: 1.0.0}\n");
        Files.createSymbolicLink(project.resolve("linked"), outside);
        Files.createSymbolicLink(
                Files.createDirectory(project.resolve("sub")).resolve("pacto.yaml"), outside.resolve("pacto.yaml"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "../project-next-door",
                "OUTSIDE",
                "linked",
                "linked/../project-next-door",
                "absent/../linked",
                "sub/../../project-next-door"
            })
    void aPathOutsideIsRefusedByEveryToolThatTakesOne(String way) throws IOException {
        String there = way.replace("OUTSIDE", outside.toString());
        for (String tool : List.of("list_operations", "lint_spec", "validate_exchange", "generate_exchange")) {
            assertRefused(call(tool, Json.object().put("spec", there + "/spec.yaml")));
        }
        for (String tool : List.of("check_manifest", "edit_manifest", "create_manifest")) {
            assertRefused(call(tool, Json.object().put("path", there).put("name", "mine")));
        }
        assertRefused(call(
                "create_manifest", Json.object().put("path", there + "/new").put("name", "mine")));
        assertRefused(
                call("diff", Json.object().put("old", there + "/spec.yaml").put("new", there + "/spec.yaml")));
        assertRefused(call("graph", Json.object().set("manifests", Json.array().add(there))));
        assertThat(outside.toFile().list()).containsExactlyInAnyOrder("spec.yaml", "pacto.yaml");
        assertThat(outside.resolve("pacto.yaml")).content().contains(SECRET);
    }

    @Test
    void aManifestThatIsALinkOutIsRefused() {
        assertRefused(call("edit_manifest", Json.object().put("path", "sub").put("name", "mine")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"../project-next-door", "linked", "file://OUTSIDE"})
    void aReferenceDoesNotLeadOut(String way) throws IOException {
        String there = way.replace("OUTSIDE", outside.toString());
        Files.writeString(
                project.resolve("spec.yaml"),
                "openapi: 3.1.0\ninfo: {title: a, version: '1'}\npaths:\n  /castles/{id}: {$ref: '" + there
                        + "/spec.yaml#/paths/~1castles~1{id}'}\n");
        Files.writeString(
                project.resolve("pacto.yaml"),
                "pactoVersion: '1.0'\nservice: {name: mine, version: 1.0.0}\ndependencies: [{ref: '" + there
                        + "', compatibility: '^1'}]\n");
        assertThat(call("lint_spec", Json.object().put("spec", "spec.yaml")))
                .contains("lies outside")
                .doesNotContain(SECRET);
        assertThat(call("list_operations", Json.object().put("spec", "spec.yaml")))
                .doesNotContain(SECRET);
        assertThat(call("graph", Json.object().set("manifests", Json.array().add("."))))
                .contains("lies outside")
                .doesNotContain(SECRET);
    }

    @Test
    void aStoreOutsideOrWithALinkIsRefused() throws IOException {
        Files.createSymbolicLink(
                Files.createDirectory(project.resolve("contracts")).resolve("castles"), outside);
        assertThat(call("list_fixtures", Json.object())).contains("\"isError\":true", "is a link");
        store = outside.toString();
        assertRefused(call("list_fixtures", Json.object()));
    }

    @Test
    void thePromptNamesOnlyToolsThatExist() {
        McpToolCatalog catalog = new McpToolCatalog(new McpWorkspace(project, ProjectContext.ofProcess()));
        Stream<String> named = Pattern.compile("`([a-z]+_[a-z_]+)`")
                .matcher(Json.compact(catalog.renderPrompt(Json.object())))
                .results()
                .map(found -> found.group(1));
        assertThat(named)
                .isNotEmpty()
                .isSubsetOf(catalog.toolDefinitions().stream()
                        .map(tool -> tool.path("name").asText())
                        .toList());
    }

    private String call(String tool, ObjectNode arguments) {
        ProjectContext settings = ProjectContext.ofProcess()
                .overriddenBy(key -> Optional.of(store).filter(any -> key.equals("parley.store")));
        return Json.compact(new McpToolCatalog(new McpWorkspace(project, settings)).call(tool, arguments));
    }

    private static void assertRefused(String result) {
        assertThat(result).contains("\"isError\":true", "lies outside").doesNotContain(SECRET);
    }
}
