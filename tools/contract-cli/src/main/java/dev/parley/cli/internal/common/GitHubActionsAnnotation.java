package dev.parley.cli.internal.common;

import dev.parley.internal.text.EnumNames;
import dev.parley.internal.text.Text;

/** Formats the workflow commands that make GitHub Actions show a message on a line of a pull request. */
public enum GitHubActionsAnnotation {
    ERROR,
    WARNING,
    NOTICE;

    /**
     * Returns exactly one line, whatever the arguments contain.
     *
     * @param file empty if the message concerns no file
     * @param line 0 if the message concerns no line
     */
    public String format(String file, int line, String title, String message) {
        StringBuilder out = new StringBuilder("::" + EnumNames.of(this) + " ");
        if (!file.isEmpty()) {
            out.append("file=").append(escapeProperty(file)).append(',');
            if (line > 0) {
                out.append("line=").append(line).append(',');
            }
        }
        return out + "title=" + escapeProperty(title) + "::" + escapeData(message);
    }

    private static String escapeData(String text) {
        return Text.printable(text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A"));
    }

    private static String escapeProperty(String text) {
        return escapeData(text).replace(":", "%3A").replace(",", "%2C");
    }
}
