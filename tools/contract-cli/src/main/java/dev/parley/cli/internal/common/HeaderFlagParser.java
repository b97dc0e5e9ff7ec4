package dev.parley.cli.internal.common;

import dev.parley.ParleyException;
import dev.parley.http.Headers;
import dev.parley.internal.text.Text;
import java.util.List;

/** Parses the values of a repeatable {@code --header "Name: value"} flag. */
public final class HeaderFlagParser {
    private HeaderFlagParser() {}

    public static Headers parse(List<String> lines) {
        Headers headers = Headers.of();
        for (String line : lines) {
            if (!line.matches("[\\w!#$%&'*+.^`|~-]+:[^\r\n]*")) {
                // The message omits the line, because it is often a credential.
                throw new ParleyException("A header must be one line of the form \"Name: value\".");
            }
            headers = headers.plus(Text.before(line, ':'), Text.after(line, ':').strip());
        }
        return headers;
    }

    /** Joins the values of a repeated header into one. */
    public static String joinValues(Headers headers, String name) {
        return String.join(name.equalsIgnoreCase("Cookie") ? "; " : ", ", headers.all(name));
    }
}
