package dev.parley.cli.internal.diff;

import dev.parley.analysis.diff.Change;
import dev.parley.cli.internal.common.GitHubActionsAnnotation;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.text.EnumNames;
import dev.parley.tasks.internal.diff.DiffResult;
import dev.parley.tasks.internal.source.GitSource;
import java.util.ArrayList;
import java.util.List;

/**
 * Formats a diff as GitHub Actions annotations: an error for each failing change, and a warning for each other unsafe
 * change.
 */
final class DiffGitHubFormatter {
    private DiffGitHubFormatter() {}

    static String format(DiffResult diff, ProjectContext project) {
        List<String> lines = new ArrayList<>();
        for (Change change : diff.changes()) {
            boolean fails = diff.policy().fails(change);
            if (fails || change.level() != Change.Level.SAFE) {
                StringBuilder message = new StringBuilder(DiffResult.location(change) + ": " + change.message());
                diff.details(change)
                        .forEach((label, text) ->
                                message.append('\n').append(label).append(": ").append(text));
                // A line in another revision or at a URL is not a line of the pull request.
                String file = GitSource.isRevisionAndFile(change.file(), project)
                                || change.file().contains("://")
                        ? ""
                        : change.file();
                lines.add((fails ? GitHubActionsAnnotation.ERROR : GitHubActionsAnnotation.WARNING)
                        .format(
                                file,
                                change.line(),
                                EnumNames.of(change.level()) + " " + change.code(),
                                message.toString()));
            }
        }
        lines.add(GitHubActionsAnnotation.NOTICE.format("", 0, "parley diff", diff.summary()));
        return String.join("\n", lines);
    }
}
