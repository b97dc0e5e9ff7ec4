package dev.parley.docs;

import dev.parley.internal.text.TextFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The README and the pages of the manual. */
final class Manual {
    static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

    private static final Pattern BLOCK =
            Pattern.compile("^ *```(\\w*)\\n(.*?)^ *```$", Pattern.MULTILINE | Pattern.DOTALL);

    record Block(Path page, String text) {
        @Override
        public String toString() {
            return ROOT.relativize(page) + ": "
                    + text.strip().lines().findFirst().orElse("");
        }
    }

    private Manual() {}

    static List<Path> pages() {
        return Stream.concat(Stream.of(ROOT.resolve("README.md")), files("docs", ".md").stream())
                .toList();
    }

    static List<Block> blocks(String language) {
        return pages().stream()
                .flatMap(page -> BLOCK.matcher(read(page))
                        .results()
                        .filter(found -> found.group(1).equals(language))
                        .map(found -> new Block(page, found.group(2))))
                .toList();
    }

    static List<Path> files(String folder, String ending) {
        try (Stream<Path> files = Files.walk(ROOT.resolve(folder))) {
            return files.filter(file -> file.toString().endsWith(ending)
                            && !ROOT.relativize(file).toString().matches(".*\\b(target|node_modules)\\b.*"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String read(Path file) {
        return TextFiles.read(file);
    }
}
