package dev.parley.install;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.parley.internal.text.TextFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

public final class ApiDumpTest {
    private static final String HEADING =
            "# This module's public API, which the build checks. To renew it: mvn test -Prenew-api\n\n";

    @ParameterizedTest
    @MethodSource("dev.parley.install.Modules#names")
    void thePublicApiIsTheOneOnRecord(String module) throws IOException {
        assertThat(Modules.classes(module)).isDirectory();
        String dump = ApiDump.of(new ClassFileImporter()
                .withImportOption(file -> !file.contains("/dev/parley/internal/"))
                .importPath(Modules.classes(module)));
        String now = dump.isEmpty() ? "" : HEADING + dump;
        Path file = Modules.ROOT.resolve(module).resolve("api.txt");
        if (Boolean.getBoolean("api.renew") && (!now.isEmpty() || Files.exists(file))) {
            Files.writeString(file, now);
        }

        String recorded = Files.exists(file) ? TextFiles.read(file) : "";
        String changes = Stream.concat(only("- ", recorded, now), only("+ ", now, recorded))
                .collect(Collectors.joining("\n"));
        assertThat(changes)
                .overridingErrorMessage(() -> "The public API of " + module + " differs from its api.txt:\n"
                        + changes
                        + "\nA line with - may break users. If the change is meant, run: mvn test -Prenew-api")
                .isEmpty();
    }

    @SuppressWarnings("unused")
    public interface Sample<T extends Number> extends AutoCloseable {
        List<T> find(String[] names) throws IOException;

        default void open() {}

        private void hidden() {}
    }

    @Test
    void aDumpHasGenericsExceptionsAndWhatIsAbstractButNothingHidden() {
        assertThat(ApiDump.of(new ClassFileImporter().importClasses(ApiDumpTest.class, Sample.class, Modules.class)))
                .endsWith("""
                        interface dev.parley.install.ApiDumpTest$Sample<T extends Number> : AutoCloseable
                          find(String[]): List<T> throws java.io.IOException [abstract]
                          open(): void
                        """);
    }

    private static Stream<String> only(String mark, String dump, String other) {
        Set<String> others = entries(other);
        return entries(dump).stream().filter(entry -> !others.contains(entry)).map(entry -> mark + entry);
    }

    /** Each line, a member's with the name of its type. */
    private static Set<String> entries(String dump) {
        Set<String> entries = new LinkedHashSet<>();
        String type = "";
        for (String line : dump.lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .toList()) {
            if (line.startsWith(" ")) {
                entries.add(type + "." + line.strip());
            } else {
                type = line.replaceFirst(".*?(dev\\.parley[\\w.$]*).*", "$1");
                entries.add(line);
            }
        }
        return entries;
    }
}
