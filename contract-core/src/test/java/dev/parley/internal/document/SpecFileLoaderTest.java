package dev.parley.internal.document;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.ParleyException;
import dev.parley.internal.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SpecFileLoaderTest {
    private static final SpecFileLocation ENTRY =
            new SpecFileLocation("bundle:/~/api/openapi.yaml", "service/api/openapi.yaml");
    private static final Map<String, String> FILES = Map.of(
            ENTRY.uri(),
            "{openapi: 3.1.0, near: {$ref: '../shared/a b.yaml'}, far: {$ref: 'file:/elsewhere.yaml'}}",
            "bundle:/~/shared/a%20b.yaml",
            "type: string");

    private static byte[] file(String uri) {
        if (!FILES.containsKey(uri)) {
            throw new ParleyException("It is not in the bundle.");
        }
        return FILES.get(uri).getBytes(UTF_8);
    }

    @Test
    void aSpecWithFilesOfItsOwnReadsThoseAndNoOthers() {
        SpecNode root =
                SpecDocuments.read(ENTRY, SpecFileLoaderTest::file).quietCopy().root();

        assertThat(Path.of(root.get("near").resolved().document().name()))
                .isEqualTo(Path.of("service/shared/a b.yaml"));
        assertThatThrownBy(() -> root.get("far").resolved()).hasMessageContaining("not in the bundle");
    }

    @Test
    void aSelfContainedSpecReadsNoFile(@TempDir Path folder) throws IOException {
        Path other = Files.writeString(folder.resolve("other.yaml"), "type: string");
        JsonNode tree =
                Json.object().put("openapi", "3.1.0").put("$ref", other.toUri().toString());
        SpecFileLocation source = SpecFileLocation.of(folder.resolve("spec.yaml"));

        assertThat(new SpecDocuments(source, tree).root().resolved().text("type"))
                .isEqualTo("string");
        assertThatThrownBy(() -> SpecDocuments.selfContained(source, tree)
                        .quietCopy()
                        .root()
                        .resolved())
                .hasMessageContaining("self-contained");
    }

    @Test
    void aPlainSchemaNeedsNoVersion() {
        SpecDocuments schema = SpecDocuments.ofSchema(
                ENTRY, Json.object().put("$ref", "../shared/a b.yaml"), SpecFileLoaderTest::file);

        assertThat(schema.quietCopy().version()).isEqualTo(OpenApiVersion.OPENAPI_3_1);
        assertThat(schema.root().resolved().text("type")).isEqualTo("string");
    }
}
