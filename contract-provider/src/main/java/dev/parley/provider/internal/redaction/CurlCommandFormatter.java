package dev.parley.provider.internal.redaction;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.parley.http.Request;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;

/**
 * Formats a request as a one-line curl command for a POSIX shell, quoted so that the shell cannot execute any part of
 * the request.
 */
final class CurlCommandFormatter {
    private static final int MAX_INLINE_BODY_BYTES = 4096;

    private CurlCommandFormatter() {}

    /** @param secretHeaders the headers whose values are replaced by a shell variable named after the header */
    static String format(String origin, Request request, Set<String> secretHeaders) {
        String url = origin + request.target();
        StringBuilder line = new StringBuilder("curl");
        if (url.matches("(?s).*[\\[\\]{}].*")) {
            line.append(" --globoff");
        }
        if (request.method().equals("HEAD")) {
            line.append(" --head");
        } else if (!request.method().equals("GET")) {
            line.append(" -X ").append(quoted(request.method()));
        }
        line.append(' ').append(quoted(url));
        request.headers()
                .forEach((name, value) -> line.append(" -H ")
                        .append(
                                secretHeaders.contains(name)
                                        ? headerFromVariable(name)
                                        : quoted(value.isEmpty() ? name + ";" : name + ": " + value)));
        return request.hasBody() ? withBody(line.toString(), request.body()) : line.toString();
    }

    private static String headerFromVariable(String header) {
        String variable =
                header.toUpperCase(Locale.ROOT).replaceAll("[^A-Z0-9]", "_").replaceFirst("^(?=\\d)", "_");
        return header.matches("[\\w-]+")
                ? "\"" + header + ": $" + variable + "\""
                : quoted(header + ": ") + "\"$" + variable + "\"";
    }

    private static String withBody(String command, byte[] body) {
        if (body.length > MAX_INLINE_BODY_BYTES) {
            return command + " --data-binary @BODY_FILE";
        }
        String text = new String(body, UTF_8);
        if (Arrays.equals(text.getBytes(UTF_8), body) && text.chars().noneMatch(Character::isISOControl)) {
            return command + " --data-raw " + quoted(text);
        }
        StringBuilder format = new StringBuilder();
        for (byte b : body) {
            boolean isPlain = b >= ' ' && b <= '~' && b != '%' && b != '\\' && (b != '-' || !format.isEmpty());
            format.append(isPlain ? Character.toString(b) : "\\%03o".formatted(b & 0xff));
        }
        return "printf " + quoted(format.toString()) + " | " + command + " --data-binary @-";
    }

    private static String quoted(String text) {
        return text.matches("[\\w:/.,%+@-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
    }
}
