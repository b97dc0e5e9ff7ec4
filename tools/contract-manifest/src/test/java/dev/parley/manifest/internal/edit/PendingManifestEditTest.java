package dev.parley.manifest.internal.edit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.parley.analysis.internal.lint.LintRuleLevels;
import dev.parley.internal.json.Json;
import dev.parley.manifest.internal.ManifestReferenceResolver;
import dev.parley.manifest.internal.SampleBundles;
import dev.parley.manifest.internal.ServiceManifest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PendingManifestEditTest {
    @TempDir
    Path dir;

    private SampleBundles shop;

    @BeforeEach
    void copy() {
        shop = new SampleBundles(dir);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n"})
    void anEditChangesItsOwnCharactersAndNoOthers(String lineEnd) throws IOException {
        String old = shop.read("pacto.yaml");
        shop.write("pacto.yaml", "\uFEFF" + old.replace("\n", lineEnd));
        edit("""
                version: 1.3.0
                sharedBetweenInstances: false
                scaling: {replicas: 3}
                metrics: null
                removeInterfaces: [admin]
                addInterfaces: [{name: api, port: 9090}]
                addDependencies: [{ref: ../members, compatibility: ^3.0.0}, {ref: "oci://registry.example/mail", compatibility: "*"}]
                metadata: {tier: null, pager: "on"}""").write();
        assertThat(Files.readString(shop.folder().resolve("pacto.yaml")))
                .isEqualTo("\uFEFF"
                        + old.replace("version: 1.2.0", "version: 1.3.0")
                                .replace("shared", "local")
                                .replace("{min: 2, max: 6}", "{replicas: 3}")
                                .replace("  metrics: {interface: admin, path: /metrics}\n", "")
                                .replace("  - name: admin\n    type: http\n    port: 8081\n", "")
                                .replace("8080", "9090")
                                .replace("file://../members", "../members")
                                .replace(
                                        "\"^3.1.0\"",
                                        "\"^3.0.0\"\n  - ref: oci://registry.example/mail\n    compatibility: '*'")
                                .replace("tier: two", "pager: 'on'")
                                .replace("\n", lineEnd));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            workload: job                                 | stateless local ephemeral low
            storesData: true                              | stateful local ephemeral low
            survivesRestart: true                         | stateful local persistent medium
            sharedBetweenInstances: true, dataCriticality: high | stateful shared ephemeral high""")
    void intentBecomesState(String intent, String state) {
        create("new", "{name: new, " + intent + "}").write();
        ServiceManifest.State written =
                ServiceManifest.read(dir.resolve("new")).runtime().orElseThrow().state();
        assertThat(String.join(" ", written.type(), written.scope(), written.durability(), written.dataCriticality()))
                .isEqualTo(state);
    }

    @Test
    void aServiceThatStopsStoringDataHasNoneToPersist() {
        assertThat(edit("storesData: false").text())
                .contains("type: stateless", "{scope: local, durability: ephemeral}");
    }

    @Test
    void aDraftWritesNothingUntilAskedAndNeverWhatIsInvalid() {
        String old = shop.read("pacto.yaml");
        PendingManifestEdit draft = edit("{storesData: false, survivesRestart: true, owner: null}");
        assertThat(draft.findings().toString()).contains("[stateless-persistent]", "[policy-violated]");
        assertThatThrownBy(draft::write).hasMessageContaining("is not written");
        assertThat(shop.read("pacto.yaml")).isEqualTo(old);
        assertThat(create("other", "name: other").isValid()).isTrue();
        assertThat(dir.resolve("other")).doesNotExist();
    }

    @Test
    void neitherCreatingNorEditingLosesWhatAnotherWrote() {
        PendingManifestEdit first = create("new.json", "name: first");
        create("new.json", "{name: second, scaling: {replicas: 1}}").write();
        assertThatThrownBy(first::write).hasMessageContaining("already exists");
        assertThat(ServiceManifest.read(dir.resolve("new.json")).service().name())
                .isEqualTo("second");
        PendingManifestEdit late = edit("version: 2.0.0");
        edit("version: 3.0.0").write();
        assertThatThrownBy(late::write).hasMessageContaining("has changed since it was read");
    }

    @Test
    void aMistypedNameIsReportedWithTheNearest() {
        assertThatThrownBy(() -> edit("storeData: true")).hasMessageContaining("the nearest is \"storesData\"");
        assertThatThrownBy(() -> edit("removeDependencies: [member]"))
                .hasMessageContaining("The nearest is \"members\"");
        assertThatThrownBy(() -> create("new", "workload: job")).hasMessageContaining("needs the name");
    }

    @Test
    void anEditThatSaysWhatIsThereChangesNothing() {
        assertThat(
                        edit("{name: lending, storesData: true, scaling: {max: 6}, addInterfaces: [{name: api, type: http}]}")
                                .hasChanges())
                .isFalse();
    }

    private PendingManifestEdit edit(String intent) {
        return PendingManifestEdit.edit(
                shop.folder(), intent(intent), ManifestReferenceResolver.FOLDERS, LintRuleLevels.DEFAULTS);
    }

    private PendingManifestEdit create(String path, String intent) {
        return PendingManifestEdit.create(
                dir.resolve(path), intent(intent), ManifestReferenceResolver.FOLDERS, LintRuleLevels.DEFAULTS);
    }

    private static ManifestEditRequest intent(String yaml) {
        return new ManifestEditRequest(Json.parseFile(yaml.getBytes(UTF_8), "intent"));
    }
}
