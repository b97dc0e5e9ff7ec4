package dev.parley.tasks.internal.lint;

import dev.parley.analysis.internal.lint.LintRuleLevels;
import dev.parley.internal.project.ProjectContext;
import dev.parley.manifest.internal.lint.LintFindings;
import dev.parley.manifest.internal.lint.ManifestLinter;
import dev.parley.tasks.internal.source.ContractSource;

/** Lints a spec or a manifest. */
public final class LintTask {
    private LintTask() {}

    public static LintResult run(LintRequest request, ProjectContext project) {
        LintRuleLevels levels = LintRuleLevels.from(project).withOverrides(request.rules());
        ContractSource source = request.source();
        LintFindings findings = source.isManifest()
                ? ManifestLinter.lint(source.manifestFiles(), source.restrict(ContractSource.resolver(project)), levels)
                : LintFindings.of(source.specFiles(), levels);
        return new LintResult(findings, !findings.hasAtLeast(request.failOn()));
    }
}
