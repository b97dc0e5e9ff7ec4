package dev.parley.cli.internal;

import dev.parley.internal.text.Text;
import java.util.Locale;

/** Formats the workflow commands that make GitHub Actions show a message on a line of a pull request. */
public enum GitHubAnnotation {
    ERROR,
    WARNING,
    NOTICE;

    /**
     * Returns exactly one line, whatever the arguments contain.
     *
     * @param file empty if the message concerns no file
     * @param line 0 if the message concerns no line
     */
    public String line(String file, int line, String title, String message) {
        StringBuilder out = new StringBuilder("::" + name().toLowerCase(Locale.ROOT) + " ");
        if (!file.isEmpty()) {
            out.append("file=").append(property(file)).append(',');
            if (line > 0) {
                out.append("line=").append(line).append(',');
            }
        }
        return out + "title=" + property(title) + "::" + data(message);
    }

    private static String data(String text) {
        return Text.printable(text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A"));
    }

    private static String property(String text) {
        return data(text).replace(":", "%3A").replace(",", "%2C");
    }
}
