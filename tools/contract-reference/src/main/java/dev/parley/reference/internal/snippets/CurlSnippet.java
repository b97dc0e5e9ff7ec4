package dev.parley.reference.internal.snippets;

import dev.parley.internal.text.ShellQuoting;
import dev.parley.internal.text.Text;
import java.util.StringJoiner;

/** Formats a request as a curl command for a POSIX shell. */
final class CurlSnippet {
    private CurlSnippet() {}

    static String of(CodeSnippetRequest snippetRequest) {
        String method = snippetRequest.method().equals("HEAD")
                ? " --head"
                : snippetRequest.method().equals("GET") && !snippetRequest.hasBody()
                        ? ""
                        : " -X " + ShellQuoting.quote(Text.printable(snippetRequest.method()));
        StringJoiner command = new StringJoiner(" \\\n  ");
        command.add("curl" + (snippetRequest.url().matches(".*[\\[\\]].*") ? " --globoff" : "") + method + " "
                + ShellQuoting.quote(snippetRequest.url()));
        snippetRequest.headers().forEach((name, value) -> {
            // If the name starts with @, curl would read the headers from a file.
            if (!name.startsWith("@")) {
                command.add("-H " + ShellQuoting.quote(value.isBlank() ? name + ";" : name + ": " + value));
            }
        });
        if (!snippetRequest.hasBody()) {
            return command.toString();
        }
        return snippetRequest
                .text()
                .filter(text -> Text.printable(text).equals(text))
                .map(text ->
                        command.add("--data-raw " + ShellQuoting.quote(text)).toString())
                .orElseGet(() -> ShellQuoting.printf(snippetRequest.body()) + " |\n" + command.add("--data-binary @-"));
    }
}
