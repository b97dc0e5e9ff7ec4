package dev.parley.internal.buildtool;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProjectBuildTest {
    @TempDir
    Path folder;

    private void write(String name, String text) throws IOException {
        Files.createDirectories(requireNonNull(folder.resolve(name).getParent()));
        Files.writeString(folder.resolve(name), text);
    }

    @Test
    void aMavenModuleFindsTheTopmostPomThatListsItAndItsOwnName() throws IOException {
        write("pom.xml", "<project><modules><module>./apps/</module></modules></project>");
        write("apps/pom.xml", "<project><modules><module>web/pom.xml</module></modules></project>");
        write("apps/web/pom.xml", """
                <?xml version="1.0"?>
                <project xmlns="x"><!-- <artifactId>old</artifactId> -->
                  <parent><artifactId>apps</artifactId><relativePath/></parent>
                  <artifactId> castle-web </artifactId>
                  <dependencies><dependency><artifactId>junit</artifactId></dependency></dependencies>
                </project>""");
        assertThat(ProjectBuild.containing(folder.resolve("apps/web/src")))
                .isEqualTo(new ProjectBuild(folder, "castle-web", Optional.of(folder.resolve("apps/web/target"))));
    }

    @Test
    void aProjectInsideAnotherThatDoesNotListItIsItsOwnRoot() throws IOException {
        write("pom.xml", "<project><modules><!-- <module>inner</module> --></modules></project>");
        write("inner/pom.xml", "<project><artifactId>a</artifactId></project>");
        assertThat(ProjectBuild.containing(folder.resolve("inner")).root()).isEqualTo(folder.resolve("inner"));
    }

    @Test
    void aGradleBuildEndsAtItsSettings() throws IOException {
        write("settings.gradle.kts", "rootProject.name = \"realm\"\ninclude(\"web\")");
        write("web/build.gradle.kts", "");
        assertThat(ProjectBuild.containing(folder.resolve("web")))
                .isEqualTo(new ProjectBuild(folder, "web", Optional.of(folder.resolve("web/build"))));
        assertThat(ProjectBuild.containing(folder).moduleName()).isEqualTo("realm");
    }
}
