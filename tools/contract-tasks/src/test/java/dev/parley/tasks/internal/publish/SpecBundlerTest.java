package dev.parley.tasks.internal.publish;

import static org.assertj.core.api.Assertions.assertThat;

import dev.parley.http.Request;
import dev.parley.internal.document.SpecFileLocation;
import dev.parley.internal.json.Json;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.folder.FolderStore;
import dev.parley.internal.validation.OpenApiValidator;
import dev.parley.internal.version.PublishedSpecRepository;
import dev.parley.internal.version.PublishedVersion;
import dev.parley.spec.Spec;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpecBundlerTest {
    private static final Map<String, String> FILES = Map.of(
            "api/openapi.yaml", """
            openapi: 3.1.0
            info: {title: Pets, version: 1.0.0}
            paths:
              /pets: {$ref: 'paths/all pets.yaml'}
            components:
              schemas:
                Name: {type: string, maxLength: 4}
            """,
            "api/paths/all pets.yaml", """
            post:
              operationId: addPet
              requestBody:
                content:
                  application/json:
                    schema:
                      oneOf: [{$ref: ../cat/pet.yaml}, {$ref: '../../shared/pet.yaml#dog'}]
                      discriminator: {propertyName: kind, mapping: {cat: ../cat/pet.yaml, dog: '../../shared/pet.yaml#dog'}}
              responses: {'204': {description: Added.}}
            """,
            "api/cat/pet.yaml", """
            type: object
            properties:
              kind: {type: string}
              name: {$ref: '../openapi.yaml#/components/schemas/Name'}
              lives: {$ref: '#/$defs/a~1b 100%25'}
              mother: {$ref: '#'}
            $defs: {a/b 100%: {type: integer, maximum: 9}}
            """,
            "shared/pet.yaml", """
            $defs:
              Dog: {$anchor: dog, type: object, required: [bark], properties: {kind: {type: string}, bark: {type: boolean}}}
            """);

    @TempDir
    Path folder;

    private OpenApiSpec spec(String root) throws IOException {
        for (Map.Entry<String, String> file : FILES.entrySet()) {
            Path path = folder.resolve(root).resolve(file.getKey());
            Files.createDirectories(path.getParent());
            Files.writeString(path, file.getValue());
        }
        return OpenApiSpec.read(
                SpecFileLocation.of(folder.resolve(root).resolve("api/openapi.yaml")), ProjectContext.ofProcess());
    }

    private static boolean admits(OpenApiSpec spec, String body) {
        return OpenApiValidator.of(spec, ProjectContext.ofProcess())
                .validateRequest(Request.of("POST", "/pets").withBody("application/json", body.replace('\'', '"')))
                .isValid();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'kind': 'cat', 'name': 'Tom', 'lives': 9} | true
            {'kind': 'cat', 'name': 'Thomas'}          | false
            {'kind': 'cat', 'lives': 10}               | false
            {'kind': 'cat', 'mother': {'lives': 1}}    | true
            {'kind': 'cat', 'mother': {'lives': 10}}   | false
            {'kind': 'dog', 'bark': true}              | true
            {'kind': 'dog'}                            | false
            """)
    void theCopyOfASpecInManyFilesJudgesAsItDidWhenTheFilesAreGone(String body, boolean isValid) throws IOException {
        OpenApiSpec original = spec("one");
        assertThat(admits(original, body)).isEqualTo(isValid);
        Store store = new FolderStore(folder.resolve("store"));
        PublishedVersion published = new VersionPublisher(
                        "pets", "1", Optional.of(SpecBundler.bundle(original)), List.of(), Map.of(), Instant.now())
                .publishTo(store)
                .published();
        Files.move(folder.resolve("one"), folder.resolve("gone"));

        OpenApiSpec copy = new PublishedSpecRepository(store).load(published);

        assertThat(admits(copy, body)).isEqualTo(isValid);
        assertThat(copy.warnings()).isEmpty();
    }

    @Test
    void theCopyDoesNotDependOnWhereTheFilesLay() throws IOException {
        assertThat(Json.compact(SpecBundler.bundle(spec("one"))))
                .isEqualTo(Json.compact(SpecBundler.bundle(spec("other/place"))))
                .doesNotContain(folder.toString());
    }

    @Test
    void aCopyOfACopyIsTheSame() throws IOException {
        String once = Json.compact(SpecBundler.bundle(spec("one")));

        assertThat(Json.compact(SpecBundler.bundle(OpenApiSpec.of(Spec.parse(once)))))
                .isEqualTo(once);
    }
}
