package dev.parley.internal.store.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.ParleyException;
import dev.parley.internal.file.SafeFileNames;
import dev.parley.internal.store.DocumentKey;
import dev.parley.internal.store.DocumentKind;
import dev.parley.internal.store.DocumentSelector;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.StoredDocument;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What is special to a folder. The suite that all back ends pass is {@code StoreContract}, in the registry. */
class FolderStoreTest {
    @TempDir
    Path folder;

    private Store store() {
        return new FolderStore(folder.resolve("contracts"));
    }

    private void put(DocumentKey key, JsonNode document) {
        store().change(changes -> {
            changes.put(key, document);
            return key;
        });
    }

    private static JsonNode numbered(int number) {
        return StoredDocument.newDocument().put("n", number);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "..",
                "../../out",
                "/tmp/out",
                "a\\..\\b",
                "CON",
                "aux.json",
                "Lpt1",
                "a:b*?\"<>|",
                "dot.",
                "space ",
                "城",
                ""
            })
    void everyNameStaysInTheStoreAndSuitsWindows(String name) throws IOException {
        put(new DocumentKey(name, DocumentKind.FIXTURES, name, name), numbered(1));
        Path file = Path.of(store().locate(new DocumentKey(name, DocumentKind.FIXTURES, name, name)));
        assertThat(file).isRegularFile();
        assertThat((Iterable<Path>) folder.resolve("contracts").relativize(file.normalize()))
                .hasSize(4)
                .allSatisfy(part -> assertThat(part.toString())
                        .matches("\\w[\\w.-]{0,68}(?<!\\.)")
                        .doesNotMatch("(?i)(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?"));
    }

    @Test
    void documentsThatDifferByCaseGetFilesThatDifferByMore() {
        assertThat(SafeFileNames.ofDocument("Name"))
                .isNotEqualToIgnoringCase(SafeFileNames.ofDocument("name"))
                .isNotEqualToIgnoringCase(SafeFileNames.ofDocument("NAME"));
    }

    @Test
    void readingMakesNoFolderAndWritingLeavesOnlyOneThatGitIgnores() {
        assertThat(store().find(DocumentSelector.of(null, DocumentKind.FIXTURES)))
                .isEmpty();
        assertThat(folder).isEmptyDirectory();
        put(new DocumentKey("castles", DocumentKind.FIXTURES, "get", "a"), numbered(1));
        assertThat(folder.resolve("contracts").toFile().list()).containsExactlyInAnyOrder("castles", ".parley");
        assertThat(folder.resolve("contracts/.parley/.gitignore")).hasContent("*");
    }

    @Test
    void aStoreThatCannotBeWrittenSaysSo() throws IOException {
        Files.createDirectories(folder.resolve("contracts"));
        Files.writeString(folder.resolve("contracts/castles"), "in the way");
        assertThatThrownBy(() -> put(new DocumentKey("castles", DocumentKind.FIXTURES, "get", "a"), numbered(1)))
                .isInstanceOf(ParleyException.class)
                .hasMessageContainingAll("Cannot write to the store", "castles", "parley.store");
        assertThatThrownBy(() -> new FolderStore(folder.resolve("contracts/castles")))
                .hasMessageContaining("is a file");
    }

    @Test
    void anInterruptedThreadStillWritesAndStaysInterrupted() {
        Thread.currentThread().interrupt();
        put(new DocumentKey("castles", DocumentKind.FIXTURES, "getCastle", "next"), numbered(1));
        assertThat(store().find(new DocumentSelector("castles", DocumentKind.FIXTURES, "getCastle", "next")))
                .hasSize(1);
        assertThat(Thread.interrupted()).isTrue();
    }

    @Test
    void aLookUpInALargeFolderSeesWhatWasJustWritten() {
        IntStream.range(0, 250)
                .forEach(i -> put(new DocumentKey("castles", DocumentKind.FIXTURES, "get", "a" + i), numbered(i)));
        DocumentSelector selection = new DocumentSelector("castles", DocumentKind.FIXTURES, "get", "b");
        assertThat(store().find(selection)).isEmpty();
        put(new DocumentKey("castles", DocumentKind.FIXTURES, "get", "b1"), numbered(1));
        assertThat(store().find(selection)).hasSize(1);
    }
}
