package dev.parley.reference.internal.calls;

import dev.parley.internal.text.Shell;
import dev.parley.internal.text.Text;
import java.util.StringJoiner;

/** Formats a request as a curl command for a POSIX shell. */
final class CurlCall {
    private CurlCall() {}

    static String of(Sent sent) {
        String method = sent.method().equals("HEAD")
                ? " --head"
                : sent.method().equals("GET") && !sent.hasBody()
                        ? ""
                        : " -X " + Shell.word(Text.printable(sent.method()));
        StringJoiner command = new StringJoiner(" \\\n  ");
        command.add("curl" + (sent.url().matches(".*[\\[\\]].*") ? " --globoff" : "") + method + " "
                + Shell.word(sent.url()));
        sent.headers().forEach((name, value) -> {
            // If the name starts with @, curl would read the headers from a file.
            if (!name.startsWith("@")) {
                command.add("-H " + Shell.word(value.isBlank() ? name + ";" : name + ": " + value));
            }
        });
        if (!sent.hasBody()) {
            return command.toString();
        }
        return sent.text()
                .filter(text -> Text.printable(text).equals(text))
                .map(text -> command.add("--data-raw " + Shell.word(text)).toString())
                .orElseGet(() -> Shell.printf(sent.body()) + " |\n" + command.add("--data-binary @-"));
    }
}
