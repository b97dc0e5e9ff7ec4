package dev.parley.install;

import dev.parley.internal.text.TextFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** The modules that users can install, as the checkout has them. */
final class Modules {
    static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

    private Modules() {}

    /** Their folders, such as {@code tools/contract-cli}. */
    static List<String> names() {
        return found("<module>((?:\\w+/)?contract-[\\w-]+)</module>", "pom.xml").stream()
                .filter(name -> !name.endsWith("contract-bom"))
                .toList();
    }

    /** The first group of each match in a file. */
    static List<String> found(String regex, String file) {
        return Pattern.compile(regex)
                .matcher(TextFiles.read(ROOT.resolve(file)))
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    static Path classes(String module) {
        return ROOT.resolve(module).resolve("target/classes");
    }
}
