package dev.parley.reference.internal.snippets;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.parley.http.Headers;
import dev.parley.http.Request;
import dev.parley.internal.http.CurlCommand;
import dev.parley.internal.http.HeaderFields;
import dev.parley.internal.http.MediaType;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.MalformedTextException;
import dev.parley.internal.text.PercentEncoding;
import dev.parley.internal.text.Text;
import dev.parley.reference.internal.page.PageBlock;
import java.util.Arrays;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The request that the code snippet for each language must send.
 *
 * @param headers excludes the headers that an HTTP client sets itself
 * @param base64 the body
 * @param text the body, if it is UTF-8 text
 */
public record CodeSnippetRequest(
        String method, String url, Map<String, String> headers, String base64, Optional<String> text) {
    private static final Set<String> CLIENT_SET_HEADERS =
            Text.wordSet("content-length host connection expect upgrade transfer-encoding");

    public static CodeSnippetRequest of(String baseUrl, Request request) {
        Map<String, String> headers = new LinkedHashMap<>();
        for (String name : request.headers().names()) {
            if (!CLIENT_SET_HEADERS.contains(name.toLowerCase(Locale.ROOT))) {
                String separator = name.equalsIgnoreCase("Cookie") ? "; " : ", ";
                String value = String.join(separator, request.headers().all(name));
                // A line break would start another header.
                headers.put(Text.printable(name).replace('\n', ' '), value.replaceAll("\\p{Cc}", " "));
            }
        }
        Optional<String> text = bodyAsText(request.headers(), request.body());
        String url = PercentEncoding.encode(baseUrl + request.target(), ":/?@!$&'()*+,;=%[]");
        byte[] body = text.map(shown -> shown.getBytes(UTF_8)).orElse(request.body());
        return new CodeSnippetRequest(
                request.method(), url, headers, Base64.getEncoder().encodeToString(body), text);
    }

    /** Returns a body as text, with JSON indented. Empty if it is not UTF-8. */
    public static Optional<String> bodyAsText(Headers headers, byte[] body) {
        String text = new String(body, UTF_8);
        if (!Arrays.equals(text.getBytes(UTF_8), body) || text.indexOf(0) >= 0) {
            return Optional.empty();
        }
        try {
            return Optional.of(
                    MediaType.of(headers).filter(MediaType::isJson).isPresent() ? Json.pretty(Json.parse(text)) : text);
        } catch (MalformedTextException notJsonAfterAll) {
            return Optional.of(text);
        }
    }

    public List<PageBlock.Code> snippets() {
        Headers fields = HeaderFields.copy(headers.keySet(), name -> List.of(headers.get(name)));
        byte[] body = Base64.getDecoder().decode(base64);
        return List.of(
                new PageBlock.Code("sh", CurlCommand.multiline("", Request.of(method, url, fields, body))),
                new PageBlock.Code("java", JavaHttpClientSnippet.of(this)),
                new PageBlock.Code("javascript", ScriptLanguageSnippets.javaScript(this)),
                new PageBlock.Code("python", ScriptLanguageSnippets.python(this)));
    }

    boolean hasBody() {
        return !base64.isEmpty();
    }

    /** Whether the body has several lines and can be shown without escaping control characters. */
    boolean isMultiline() {
        String shown = text.orElse("");
        return shown.contains("\n") && Text.printable(shown).equals(shown);
    }
}
