package dev.parley.manifest.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.parley.internal.text.TextFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** A copy of the sample bundles, to be changed by one test. Paths start at the folder of the bundle "lending". */
public final class SampleBundles {
    private final Path folder;

    public SampleBundles(Path into) {
        folder = into.resolve("lending");
        try {
            Path samples = Path.of(SampleBundles.class.getResource("/bundles").toURI());
            try (Stream<Path> all = Files.walk(samples)) {
                for (Path file : all.filter(Files::isRegularFile).toList()) {
                    write(
                            "../" + samples.relativize(file),
                            Files.readString(file).replace("\r\n", "\n"));
                }
            }
        } catch (IOException | URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    public Path folder() {
        return folder;
    }

    public ServiceManifest manifest() {
        return ServiceManifest.read(folder);
    }

    public String read(String path) {
        return TextFiles.read(folder.resolve(path));
    }

    public SampleBundles write(String path, String text) {
        try {
            Path file = folder.resolve(path).normalize();
            Files.createDirectories(file.getParent());
            Files.writeString(file, text);
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Replaces text that must be there. */
    public SampleBundles change(String path, String from, String to) {
        assertThat(read(path)).contains(from);
        return write(path, read(path).replace(from, to));
    }

    public SampleBundles change(String from, String to) {
        return change("pacto.yaml", from, to);
    }

    /** Writes a small bundle beside this one. */
    public SampleBundles neighbour(String name, String sections) {
        return write(
                "../" + name + "/pacto.yaml",
                "pactoVersion: '1.0'\nservice: {name: " + name + ", version: 1.0.0}\n" + sections);
    }
}
