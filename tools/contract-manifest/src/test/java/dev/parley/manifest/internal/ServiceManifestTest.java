package dev.parley.manifest.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.parley.manifest.internal.bundle.BundleFiles;
import dev.parley.manifest.internal.bundle.InMemoryBundleFiles;
import dev.parley.manifest.internal.bundle.PathOutsideBundleException;
import dev.parley.manifest.internal.stored.BundleFileCollector;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ServiceManifestTest {
    @TempDir
    Path dir;

    private SampleBundles shop;

    @BeforeEach
    void copy() {
        shop = new SampleBundles(dir);
    }

    @Test
    void eachPartKnowsItsValuesAndItsLine() {
        ServiceManifest manifest = shop.manifest();
        assertThat(manifest.service().image()).contains("registry.example/tools/lending:1.2.0");
        assertThat(manifest.interfaces())
                .extracting(way -> way.name()
                        + way.port().orElse(0)
                        + way.visibility()
                        + way.node().line())
                .containsExactly("api8080internal12", "admin8081internal17", "returns0internal20");
        assertThat(manifest.dependencies().get(0).ref().node().location()).endsWith("pacto.yaml:30");
        assertThat(manifest.runtime().orElseThrow().health().orElseThrow().initialDelaySeconds())
                .hasValue(5);
        assertThat(manifest.spec(manifest.interfaces().get(0)).orElseThrow().title())
                .isEqualTo("Lending");
    }

    @Test
    void theOtherFormsReadAlike() {
        ServiceManifest manifest = shop.change(
                        "configuration:\n  schema: configuration/schema.json\n  values",
                        "configurations:\n- name: app\n  schema: configuration/schema.json\n  values")
                .change("policies:\n  - name: owned\n    schema", "policy:\n  schema")
                .change("team/tools", "{team: tools, contacts: [{type: chat, value: '#tools'}]}")
                .change("{min: 2, max: 6}", "{replicas: 3}")
                .manifest();
        assertThat(manifest.configurations())
                .extracting(ServiceManifest.SchemaSource::name)
                .containsExactly("app");
        assertThat(manifest.policies().get(0).schema()).contains("policy/schema.json");
        assertThat(manifest.service().owner()).contains("tools");
        assertThat(manifest.scaling().orElseThrow())
                .extracting(ServiceManifest.Scaling::min, ServiceManifest.Scaling::max)
                .containsExactly(3, 3);
    }

    @Test
    void aMisspelledSectionIsRefusedRatherThanPassedOver() {
        shop.change("dependencies:", "dependancies:");
        assertThatThrownBy(shop::manifest)
                .hasMessageContaining(
                        "pacto.yaml:28: dependancies is not a known field (the nearest is \"dependencies\")");
    }

    @ParameterizedTest
    @CsvSource({
        "oci://host:5000/team/auth:1.2.0, host:5000/team/auth, auth, 1.2.0",
        "oci://host/auth@sha256:ab, host/auth, auth,",
        "oci://host:5000/auth, host:5000/auth, auth,",
        "file://../auth/, ../auth/, auth,",
        "../auth/pacto.yaml, ../auth/pacto.yaml, auth,"
    })
    void aReferenceHasALocationANameAndATag(String text, String location, String name, String tag) {
        BundleReference ref = new BundleReference(text, shop.manifest().root());
        assertThat(List.of(ref.location(), ref.name(), ref.tag()))
                .containsExactly(location, name, Optional.ofNullable(tag));
    }

    @Test
    void aManifestIsKnownByItsFolderItsNameOrItsStart() throws IOException {
        Files.writeString(dir.resolve("wide.yaml"), "pactoVersion: '1.0'", StandardCharsets.UTF_16);
        shop.write("broken.pacto.yaml", "[").write("one-line.json", "{\"pactoVersion\":\"1.0\"}");
        assertThat(List.of("", "pacto.yaml", "../wide.yaml", "broken.pacto.yaml", "one-line.json"))
                .allMatch(path -> ServiceManifest.existsAt(shop.folder().resolve(path)));
        assertThat(List.of("interfaces", "interfaces/openapi.yaml", "absent.yaml"))
                .noneMatch(path -> ServiceManifest.existsAt(shop.folder().resolve(path)));
    }

    @Test
    void noPathLeadsOutOfTheFolder() throws IOException {
        Files.createSymbolicLink(shop.folder().resolve("door"), dir.resolve("members"));
        Files.createSymbolicLink(shop.folder().resolve("alias.json"), Path.of("policy/schema.json"));
        BundleFiles files = shop.manifest().files();
        for (String path : List.of(
                "../members/pacto.yaml",
                "policy/../../members/pacto.yaml",
                "..\\members\\pacto.yaml",
                "door/pacto.yaml",
                dir.resolve("members/pacto.yaml").toString(),
                dir.resolve("members/pacto.yaml").toUri().toString())) {
            assertThatThrownBy(() -> files.read(path), path).isInstanceOf(PathOutsideBundleException.class);
        }
        assertThat(files.read("alias.json")).isPresent();
    }

    @Test
    void noReferenceInAFileLeadsOutOfTheFolder() throws IOException {
        shop.write("../any.json", "{}");
        Files.createSymbolicLink(shop.folder().resolve("policy/link.json"), dir.resolve("any.json"));
        for (String ref : List.of(
                "../../any.json",
                "%2e%2e/%2e%2e/any.json",
                "link.json",
                dir.resolve("any.json").toString(),
                dir.resolve("any.json").toUri().toString())) {
            shop.write("policy/schema.json", "{\"$ref\": \"" + ref + "\"}");
            assertThat(ManifestSummary.of(shop.manifest(), ManifestReferenceResolver.FOLDERS)
                            .policies()
                            .get(0)
                            .messages())
                    .as(ref)
                    .singleElement()
                    .asString()
                    .contains("outside the manifest's folder");
        }
    }

    @Test
    void aResolverCanBeKeptWithinAFolder() {
        ServiceManifest manifest = shop.manifest();
        BundleReference members = manifest.dependencies().get(0).ref();
        assertThat(ManifestReferenceResolver.FOLDERS
                        .restrictedTo(dir)
                        .resolve(members, manifest)
                        .service()
                        .version())
                .isEqualTo("3.1.4");
        assertThatThrownBy(() -> ManifestReferenceResolver.FOLDERS
                        .restrictedTo(shop.folder())
                        .resolve(members, manifest))
                .hasMessageContaining("lies outside");
    }

    @Test
    void aPackedBundleHasWhatItNeedsAndNothingElse() {
        Map<String, byte[]> packed =
                BundleFileCollector.collect(shop.write(".env", "SECRET=1").manifest());
        assertThat(packed)
                .containsOnlyKeys(
                        "pacto.yaml",
                        "interfaces/openapi.yaml",
                        "shapes/loan.yaml",
                        "interfaces/returns.txt",
                        "configuration/schema.json",
                        "policy/schema.json",
                        "sbom/app.cdx.json");
        assertThat(ManifestSummary.of(
                        ServiceManifest.read(new InMemoryBundleFiles("lending@1.2.0", packed)),
                        ManifestReferenceResolver.FOLDERS))
                .isEqualTo(ManifestSummary.of(shop.manifest(), ManifestReferenceResolver.FOLDERS));
    }

    @Test
    void theSummaryListsNestedSettingsWithoutASecretsDefault() {
        ManifestSummary summary = ManifestSummary.of(
                shop.change("  owner: team/tools\n", "").manifest(), ManifestReferenceResolver.FOLDERS);
        assertThat(summary.configurations().get(0).properties())
                .containsExactly(
                        new ManifestSummary.Property("LOAN_DAYS", "integer", false, "7", "How long a loan lasts."),
                        new ManifestSummary.Property("DATABASE", "object", true, "", ""),
                        new ManifestSummary.Property("DATABASE.url", "string", true, "", ""),
                        new ManifestSummary.Property("DATABASE.password", "string", false, "", ""));
        assertThat(summary.runtime())
                .containsEntry("Health", "/ready on api, after 5 s")
                .containsEntry("Replicas", "2 to 6");
        assertThat(summary.policies().get(0).result()).isEqualTo("failed");
    }
}
