package dev.parley.cli.internal.diff;

import dev.parley.analysis.diff.Change;
import dev.parley.cli.internal.GitHubAnnotation;
import java.util.ArrayList;
import java.util.List;

/**
 * Formats a diff as GitHub Actions annotations: an error for each failing change, and a warning for each other unsafe
 * change.
 */
final class DiffAnnotations {
    private DiffAnnotations() {}

    static String of(Verdict verdict) {
        List<String> lines = new ArrayList<>();
        for (Change change : verdict.changes()) {
            boolean fails = verdict.fails(change);
            if (fails || change.level() != Change.Level.SAFE) {
                StringBuilder message = new StringBuilder(Verdict.place(change) + ": " + change.message());
                verdict.details(change)
                        .forEach((label, text) ->
                                message.append('\n').append(label).append(": ").append(text));
                // A line in another revision or at a URL is not a line of the pull request.
                String file =
                        GitRevision.isNamedBy(change.file()) || change.file().contains("://") ? "" : change.file();
                lines.add((fails ? GitHubAnnotation.ERROR : GitHubAnnotation.WARNING)
                        .line(
                                file,
                                change.line(),
                                Verdict.word(change.level()) + " " + change.code(),
                                message.toString()));
            }
        }
        lines.add(GitHubAnnotation.NOTICE.line("", 0, "parley diff", verdict.summary()));
        return String.join("\n", lines);
    }
}
