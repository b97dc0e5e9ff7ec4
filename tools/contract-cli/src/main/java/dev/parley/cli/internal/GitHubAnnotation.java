package dev.parley.cli.internal;

import dev.parley.internal.text.Text;
import java.util.Locale;

/** The workflow commands by which GitHub Actions shows a message at a line of a pull request. */
public enum GitHubAnnotation {
    ERROR,
    WARNING,
    NOTICE;

    /**
     * One line of output, whatever the texts hold.
     *
     * @param file empty for a message about no file
     * @param line 0 for a message about no line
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
