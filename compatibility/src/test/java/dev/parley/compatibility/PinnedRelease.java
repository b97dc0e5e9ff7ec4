package dev.parley.compatibility;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The pinned files of one release. Tests change only copies of them. */
record PinnedRelease(String version, String checksum) {
    static final String ALL = "dev.parley.compatibility.PinnedRelease#all";

    static List<PinnedRelease> all() {
        return List.of(new PinnedRelease("0.1.0", "2addc06ab8da7c37e85a86a292d2fcec"));
    }

    Path file(String name) {
        return Path.of("releases", version, name);
    }

    Path copy(String folder, Path target) throws IOException {
        for (Map.Entry<String, Path> file : filesIn(file(folder)).entrySet()) {
            Path copy = target.resolve(file.getKey());
            Files.createDirectories(copy.getParent());
            Files.copy(file.getValue(), copy);
        }
        return target;
    }

    String actualChecksum() throws Exception {
        MessageDigest digest = MessageDigest.getInstance("SHA-256");
        for (Map.Entry<String, Path> file : filesIn(file("")).entrySet()) {
            digest.update(file.getKey().getBytes(UTF_8));
            digest.update(Files.readAllBytes(file.getValue()));
        }
        return HexFormat.of().formatHex(digest.digest(), 0, 16);
    }

    /** The files under a folder by their relative paths, without hidden ones such as a store's lock. */
    static Map<String, Path> filesIn(Path folder) throws IOException {
        Map<String, Path> files = new TreeMap<>();
        try (Stream<Path> walk = Files.walk(folder)) {
            walk.filter(Files::isRegularFile)
                    .forEach(
                            file -> files.put(folder.relativize(file).toString().replace('\\', '/'), file));
        }
        files.keySet().removeIf(name -> ("/" + name).contains("/."));
        return files;
    }

    /** The fixtures of a folder store, each as {@code PROVIDER/fixtures/OPERATION/ID.json}. */
    static List<String> fixturesIn(Path store) throws IOException {
        return filesIn(store).keySet().stream()
                .filter(name -> name.contains("/fixtures/"))
                .toList();
    }
}
