package dev.parley.internal.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileWriterTest {
    @TempDir
    Path folder;

    @Test
    void ofManyWritersExactlyOneCreatesTheFileAndNothingElseIsLeft() {
        Path file = folder.resolve("new/out.txt");

        List<String> winners = IntStream.range(0, 16)
                .parallel()
                .mapToObj(n -> "writer " + n)
                .filter(text -> AtomicFileWriter.create(file, text))
                .toList();

        assertThat(winners).hasSize(1);
        assertThat(file).hasContent(winners.get(0));
        assertThat(file.getParent().toFile().list()).containsExactly("out.txt");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void replacingKeepsALinkAndThePermissions() throws IOException {
        Path file = Files.writeString(folder.resolve("real"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), file);

        AtomicFileWriter.replace(link, "new");

        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("new");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-r-----");
    }

    @Test
    void aPlaceThatCannotHoldTheFileGetsAClearError() throws IOException {
        Path file = Files.writeString(folder.resolve("file"), "");

        assertThatThrownBy(() -> AtomicFileWriter.replace(folder, "x")).hasMessageContaining("is a folder");
        assertThatThrownBy(() -> AtomicFileWriter.create(file.resolve("below"), "x"))
                .hasMessageStartingWith("Cannot write ");
    }
}
