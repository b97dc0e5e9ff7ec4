package dev.parley.install;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ModulesTest {
    @Test
    void theBomHasEveryModuleAndNothingElse() {
        assertThat(Modules.found(
                        "<dependency>\\s*<groupId>[^<]*</groupId>\\s*<artifactId>([^<]*)",
                        "integrations/contract-bom/pom.xml"))
                .isNotEmpty()
                .containsExactlyInAnyOrderElementsOf(Modules.names().stream()
                        .map(folder -> folder.replaceFirst(".*/", ""))
                        .toList());
    }

    @Test
    void theBomHasTheVersionOfTheRest() {
        assertThat(Modules.found("<version>([^<]*)", "integrations/contract-bom/pom.xml")
                        .get(0))
                .isEqualTo(Modules.found("<version>([^<]*)", "pom.xml").get(0));
    }

    @ParameterizedTest
    @MethodSource("dev.parley.install.Modules#names")
    void aModulesNameFollowsFromItsArtifact(String module) {
        assertThat(Modules.found("<module.name>([^<]*)", module + "/pom.xml"))
                .containsExactly(module.replaceFirst(".*contract-", "dev.parley."));
    }

    /** The module path refuses a package that two jars share. */
    @Test
    void noPackageIsSplitBetweenModules() throws IOException {
        List<Path> packages = new ArrayList<>();
        for (String module : Modules.names()) {
            Path classes = Modules.classes(module);
            try (Stream<Path> files = Files.walk(classes)) {
                files.filter(file -> file.toString().endsWith(".class"))
                        .map(file -> classes.relativize(file.getParent()))
                        .distinct()
                        .forEach(packages::add);
            }
        }
        assertThat(packages).isNotEmpty().doesNotHaveDuplicates();
    }
}
