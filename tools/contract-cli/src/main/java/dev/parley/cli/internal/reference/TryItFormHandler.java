package dev.parley.cli.internal.reference;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.ParleyException;
import dev.parley.http.Headers;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.http.MediaType;
import dev.parley.internal.text.Text;
import dev.parley.mock.internal.standalone.SocketlessMock;
import dev.parley.reference.internal.snippets.CodeSnippetRequest;
import java.util.List;

/** Sends the request of the "try it" form to a mock in this process. No form input can send it anywhere else. */
final class TryItFormHandler {
    private TryItFormHandler() {}

    /** Returns the response as text, with its status and headers. */
    static String run(JsonNode form, List<SocketlessMock> mocks) {
        int api = form.path("api").asInt(-1);
        if (api < 0 || api >= mocks.size()) {
            throw new ParleyException("This page belongs to another spec. Reload it.");
        }
        Response response = mocks.get(api).respond(request(form));
        StringBuilder text = new StringBuilder("HTTP " + response.status() + "\n");
        response.headers().forEach((name, value) -> text.append(name + ": " + value + "\n"));
        return text + "\n"
                + CodeSnippetRequest.bodyAsText(response.headers(), response.body())
                        .orElse("(" + Text.count(response.body().length, "byte") + ")");
    }

    private static Request request(JsonNode form) {
        String target = form.path("target").asText().strip();
        if (!target.startsWith("/")) {
            throw new ParleyException("The path must start with a slash.");
        }
        Headers headers = Headers.of();
        String headerLines = form.path("headers").asText();
        for (String line : headerLines.lines().filter(line -> !line.isBlank()).toList()) {
            if (line.indexOf(':') < 1) {
                throw new ParleyException("Write each header on a line of its own, as in Accept: application/json.");
            }
            headers = headers.plus(
                    Text.before(line, ':').strip(), Text.after(line, ':').strip());
        }
        String status = form.path("status").asText();
        // A text area drops carriage returns, but multipart needs them.
        String lineBreak = MediaType.of(headers).filter(MediaType::isMultipart).isPresent() ? "\r\n" : "\n";
        String body = form.path("body").asText().replaceAll("\r?\n", lineBreak);
        Headers sent = status.isEmpty() ? headers : headers.plus("Prefer", "code=" + status);
        return Request.of(form.path("method").asText(), target, sent, body.getBytes(UTF_8));
    }
}
