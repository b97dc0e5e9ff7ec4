package dev.parley.mock.internal.server;

import dev.parley.ParleyException;
import dev.parley.http.Headers;
import dev.parley.internal.text.Text;
import java.util.regex.Pattern;

/** Validates a header when a test supplies it, so that the stack trace shows the test's line. */
public final class HeaderSyntaxCheck {
    private static final Pattern TOKEN = Pattern.compile("[\\w!#$%&'*+.^`|~-]+");
    private static final Pattern FIELD_VALUE = Pattern.compile("[\\t\\x20-\\x7e\\x80-\\xff]*");

    private HeaderSyntaxCheck() {}

    public static Headers checkAndAdd(Headers headers, String name, String value) {
        if (!TOKEN.matcher(name).matches() || !FIELD_VALUE.matcher(value).matches()) {
            throw new ParleyException("The header \"" + Text.printable(name)
                    + "\" cannot be sent: its name or value has a character that HTTP does not allow.");
        }
        return headers.plus(name, value);
    }
}
