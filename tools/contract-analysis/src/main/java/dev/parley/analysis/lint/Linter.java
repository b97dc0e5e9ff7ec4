package dev.parley.analysis.lint;

import dev.parley.analysis.internal.lint.LintRuleLevels;
import dev.parley.analysis.internal.lint.RawLintFinding;
import dev.parley.analysis.internal.lint.checks.SpecLintRunner;
import dev.parley.internal.document.SpecDocuments;
import dev.parley.internal.document.SpecFileLocation;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.spec.Spec;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Lints specs. It is immutable and thread-safe.
 *
 * <pre>{@code
 * LintReport report = Linter.create().without("missing-tag").lint("castle-service.yaml");
 * assertThat(report.findings(Level.ERROR)).isEmpty();
 * }</pre>
 *
 * <p>It throws a {@link dev.parley.ParleyException} if a spec cannot be read at all, or if a rule code is unknown.
 */
public final class Linter {
    private final LintRuleLevels levels;

    private Linter(LintRuleLevels levels) {
        this.levels = levels;
    }

    /** Creates a linter with every rule at its default level, unless the setting {@code parley.lint} overrides it. */
    public static Linter create() {
        return new Linter(LintRuleLevels.from(ProjectContext.ofProcess()));
    }

    /** Returns a copy in which the rule has this level. */
    public Linter with(String code, Level level) {
        return new Linter(levels.withOverrides(List.of(code + "=" + level)));
    }

    /** Returns a copy in which the rule is turned off. */
    public Linter without(String code) {
        return new Linter(levels.withOverrides(List.of(code + "=off")));
    }

    /** Lints a class-path resource, a file or a URL, with every file that it refers to. */
    public LintReport lint(String location) {
        ProjectContext project = ProjectContext.ofProcess();
        return lint(SpecDocuments.read(SpecFileLocation.find(location, project), project));
    }

    /** Lints a file, with every file that it refers to. */
    public LintReport lint(Path file) {
        return lint(SpecDocuments.read(SpecFileLocation.of(file), ProjectContext.ofProcess()));
    }

    /** Lints a loaded spec without changing it. */
    public LintReport lint(Spec spec) {
        return lint(OpenApiSpec.of(spec).documents());
    }

    private LintReport lint(SpecDocuments documents) {
        List<Finding> findings = new ArrayList<>();
        for (RawLintFinding finding : SpecLintRunner.run(documents)) {
            levels.levelOf(finding.rule())
                    .ifPresent(level -> findings.add(new Finding(
                            finding.rule().code(), level, finding.file(), finding.line(), finding.message())));
        }
        return new LintReport(findings);
    }
}
