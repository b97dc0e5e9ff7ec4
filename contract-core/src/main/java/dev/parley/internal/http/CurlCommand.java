package dev.parley.internal.http;

import static dev.parley.internal.text.ShellQuoting.quote;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.parley.http.Request;
import dev.parley.internal.text.ShellQuoting;
import dev.parley.internal.text.Text;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;

/** Formats a request as a curl command for a POSIX shell, quoted so that the shell executes no part of the request. */
public final class CurlCommand {
    private static final int MAX_ONE_LINE_BODY_BYTES = 4096;

    private CurlCommand() {}

    /** For a failure report. The value of each secret header is a shell variable that is named after the header. */
    public static String oneLine(String origin, Request request, Set<String> secretHeaders) {
        String command = withoutBody(origin, request, secretHeaders, " ");
        boolean isLarge = request.body().length > MAX_ONE_LINE_BODY_BYTES;
        return isLarge ? command + " --data-binary @BODY_FILE" : withBody(command, request.body(), false);
    }

    /** For documentation, with a line for each header. */
    public static String multiline(String origin, Request request) {
        return withBody(withoutBody(origin, request, Set.of(), " \\\n  "), request.body(), true);
    }

    private static String withoutBody(String origin, Request request, Set<String> secretHeaders, String separator) {
        String url = origin + request.target();
        StringBuilder command = new StringBuilder(url.matches("(?s).*[\\[\\]{}].*") ? "curl --globoff " : "curl ");
        if (request.method().equals("HEAD")) {
            command.append("--head ");
        } else if (!request.method().equals("GET") || request.hasBody()) {
            command.append("-X " + quote(Text.printable(request.method())) + " ");
        }
        command.append(quote(url));
        request.headers().forEach((name, value) -> {
            // If the name starts with @, curl would read the headers from a file.
            if (!name.startsWith("@")) {
                String header = value.isBlank() ? name + ";" : name + ": " + value;
                command.append(separator + "-H " + (secretHeaders.contains(name) ? fromVariable(name) : quote(header)));
            }
        });
        return command.toString();
    }

    private static String fromVariable(String header) {
        String variable =
                header.toUpperCase(Locale.ROOT).replaceAll("[^A-Z0-9]", "_").replaceFirst("^(?=\\d)", "_");
        return header.matches("[\\w-]+")
                ? "\"" + header + ": $" + variable + "\""
                : quote(header + ": ") + "\"$" + variable + "\"";
    }

    /** A body that cannot be shown as a quoted argument is piped from {@code printf}. */
    private static String withBody(String command, byte[] body, boolean isMultiline) {
        String separator = isMultiline ? " \\\n  " : " ";
        String text = new String(body, UTF_8);
        if (Arrays.equals((isMultiline ? Text.printable(text) : Text.oneLine(text)).getBytes(UTF_8), body)) {
            return text.isEmpty() ? command : command + separator + "--data-raw " + quote(text);
        }
        return ShellQuoting.printf(body) + (isMultiline ? " |\n" : " | ") + command + separator + "--data-binary @-";
    }
}
