package dev.parley.cli.internal.diff;

import dev.parley.analysis.diff.Change;
import dev.parley.cli.internal.common.GitHubActionsAnnotation;
import dev.parley.internal.text.EnumNames;
import java.util.ArrayList;
import java.util.List;

/**
 * Formats a diff as GitHub Actions annotations: an error for each failing change, and a warning for each other unsafe
 * change.
 */
final class DiffGitHubFormatter {
    private DiffGitHubFormatter() {}

    static String format(DiffVerdict verdict) {
        List<String> lines = new ArrayList<>();
        for (Change change : verdict.changes()) {
            boolean fails = verdict.fails(change);
            if (fails || change.level() != Change.Level.SAFE) {
                StringBuilder message = new StringBuilder(DiffVerdict.location(change) + ": " + change.message());
                verdict.details(change)
                        .forEach((label, text) ->
                                message.append('\n').append(label).append(": ").append(text));
                // A line in another revision or at a URL is not a line of the pull request.
                String file = GitSpecCheckout.isRevisionAndFile(change.file())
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
        lines.add(GitHubActionsAnnotation.NOTICE.format("", 0, "parley diff", verdict.summary()));
        return String.join("\n", lines);
    }
}
