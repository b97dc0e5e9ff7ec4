package dev.parley.tasks.internal.lint;

import dev.parley.analysis.internal.lint.LintRuleLevels;
import dev.parley.analysis.lint.Level;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.text.Text;
import dev.parley.manifest.internal.lint.LintFindings;
import dev.parley.manifest.internal.lint.ManifestLinter;
import dev.parley.tasks.internal.source.ContractSource;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lints a spec or a manifest. */
public final class LintTask {
    /** Rules such as {@code missing-tag=off} override {@code parley.lint}. The caller closes the source. */
    public record Request(ContractSource source, List<String> rules, Level failOn) {
        public Request(ContractSource source) {
            this(source, List.of(), Level.ERROR);
        }
    }

    /** The findings, and whether all are below the level that fails. */
    public record Result(LintFindings findings, boolean passed) {
        private static final int MAX_ERRORS_PER_RULE = 20;
        private static final int MAX_OTHERS_PER_RULE = 3;

        /** Unless {@code all} is true, a rule with many findings shows only the first few and a count. */
        public String toText(boolean all) {
            StringJoiner out = new StringJoiner("\n");
            Map<String, Integer> counts = new HashMap<>();
            Map<String, Integer> hidden = new LinkedHashMap<>();
            for (LintFindings.Entry finding : findings.all()) {
                int limit = finding.level() == Level.ERROR ? MAX_ERRORS_PER_RULE : MAX_OTHERS_PER_RULE;
                if (all || counts.merge(finding.code(), 1, Integer::sum) <= limit) {
                    // Escape line breaks in names from the spec, so that they cannot look like another finding.
                    out.add(Text.oneLine(finding.toString()));
                } else {
                    hidden.merge(finding.code(), 1, Integer::sum);
                }
            }
            if (!hidden.isEmpty()) {
                out.add(
                        "\nNot shown (the option \"all\" shows them, and the option \"rule\" CODE=off turns a rule off):");
                hidden.forEach((code, count) -> out.add("%7d more %s".formatted(count, code)));
            }
            return out.add((findings.all().isEmpty() ? "" : "\n") + summary()).toString();
        }

        /** Such as "1 error, 0 warnings, 3 hints". */
        public String summary() {
            return Stream.of(Level.values())
                    .map(level -> Text.count(findings.count(level), level.toString()))
                    .collect(Collectors.joining(", "));
        }
    }

    private LintTask() {}

    public static Result run(Request request, ProjectContext project) {
        LintRuleLevels levels = LintRuleLevels.from(project).withOverrides(request.rules());
        ContractSource source = request.source();
        LintFindings findings = source.isManifest()
                ? ManifestLinter.lint(source.manifestFiles(), source.restrict(ContractSource.resolver(project)), levels)
                : LintFindings.of(source.specFiles(), levels);
        return new Result(findings, !findings.hasAtLeast(request.failOn()));
    }
}
