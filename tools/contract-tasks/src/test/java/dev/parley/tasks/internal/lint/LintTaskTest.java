package dev.parley.tasks.internal.lint;

import static org.assertj.core.api.Assertions.assertThat;

import dev.parley.analysis.lint.Level;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.tasks.internal.CastleProject;
import dev.parley.tasks.internal.source.FileContractSource;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LintTaskTest {
    @TempDir
    Path folder;

    @Test
    void theRequestsLevelsOverrideTheProjects() {
        CastleProject project = new CastleProject(folder);
        project.write("openapi.yaml", CastleProject.SPEC);
        ProjectContext strict = project.context.with(Setting.LINT, "missing-tag=error");
        FileContractSource spec = new FileContractSource("openapi.yaml", strict);

        assertThat(LintTask.run(new LintTask.Request(spec), project.context).passed())
                .isTrue();
        assertThat(LintTask.run(new LintTask.Request(spec), strict).passed()).isFalse();
        assertThat(LintTask.run(new LintTask.Request(spec, List.of("missing-tag=hint"), Level.ERROR), strict)
                        .passed())
                .isTrue();
        assertThat(LintTask.run(new LintTask.Request(spec, List.of("missing-tag=hint"), Level.HINT), strict)
                        .passed())
                .isFalse();
    }

    @Test
    void aFolderIsLintedAsAManifest() {
        CastleProject project = new CastleProject(folder);
        project.write("bundle/pacto.yaml", "pactoVersion: '1.0'\nservice: {name: castles}\n");

        LintTask.Result result =
                LintTask.run(new LintTask.Request(new FileContractSource("bundle", project.context)), project.context);

        assertThat(result.passed()).isFalse();
        assertThat(result.toText(false)).contains("pacto.yaml:2", "[missing-field]", "1 error");
    }
}
