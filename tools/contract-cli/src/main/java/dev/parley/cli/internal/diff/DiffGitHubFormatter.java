package dev.parley.cli.internal.diff;

import dev.parley.analysis.diff.Change;
import dev.parley.cli.internal.common.GitHubActionsAnnotation;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.text.EnumNames;
import dev.parley.tasks.internal.diff.DiffResult;
import dev.parley.tasks.internal.source.GitContractSource;
import java.util.ArrayList;
import java.util.List;

/** Formats a diff as GitHub Actions annotations: errors for failing changes, warnings for other unsafe ones. */
final class DiffGitHubFormatter {
    private DiffGitHubFormatter() {}

    static String format(DiffResult diff, ProjectContext project) {
        List<String> lines = new ArrayList<>();
        for (Change change : diff.changes()) {
            boolean fails = diff.policy().fails(change);
            if (fails || change.level() != Change.Level.SAFE) {
                StringBuilder message = new StringBuilder(DiffResult.location(change) + ": " + change.message());
                diff.details(change).forEach((label, text) -> message.append("\n" + label + ": " + text));
                // A line in another revision or at a URL is not a line of the pull request.
                boolean isElsewhere = GitContractSource.isRevisionAndFile(change.file(), project)
                        || change.file().contains("://");
                GitHubActionsAnnotation kind = fails ? GitHubActionsAnnotation.ERROR : GitHubActionsAnnotation.WARNING;
                String title = EnumNames.of(change.level()) + " " + change.code();
                lines.add(kind.format(isElsewhere ? "" : change.file(), change.line(), title, message.toString()));
            }
        }
        lines.add(GitHubActionsAnnotation.NOTICE.format("", 0, "parley diff", diff.summary()));
        return String.join("\n", lines);
    }
}
