package dev.parley.docs;

import dev.parley.internal.text.Text;
import dev.parley.internal.text.TextFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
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

    /** The part of a reference page from one {@code ##} heading to the next. */
    static String section(String page, String heading) {
        return Text.split(read(ROOT.resolve("docs/reference/" + page)), "\n## ").stream()
                .filter(section -> section.startsWith(heading + "\n"))
                .findFirst()
                .orElseThrow();
    }

    /** The anchors that GitHub makes from a page's headings. */
    static List<String> anchors(Path page) {
        return BLOCK.matcher(read(page))
                .replaceAll("")
                .lines()
                .filter(line -> line.startsWith("#"))
                .map(line -> line.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\w -]", "")
                        .strip()
                        .replace(' ', '-'))
                .toList();
    }

    static String read(Path file) {
        return TextFiles.read(file);
    }
}
