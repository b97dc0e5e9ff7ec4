package dev.parley.interop.internal.har;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.http.Exchange;
import dev.parley.http.Headers;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.json.Json;
import dev.parley.internal.spec.Answer;
import dev.parley.internal.text.Percent;
import dev.parley.interop.internal.JsonFile;
import dev.parley.interop.internal.har.HarEntry.Gap;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the entries of a HAR 1.2 file, as browsers and proxies write them. It needs no spec. */
public final class HarFile {
    private static final Pattern HTTP_URL = Pattern.compile("(?is)(https?)://(?:[^/?#]*@)?([^/?#]*)([^#]*).*");
    private static final Pattern SCHEME = Pattern.compile("[a-zA-Z][a-zA-Z0-9+.-]{0,30}:");

    private final JsonFile file;
    private final HarBodies bodies;

    private HarFile(JsonFile file) {
        this.file = file;
        this.bodies = new HarBodies(file);
    }

    public static boolean is(JsonFile file) {
        return file.root().has("log");
    }

    /** Returns the entries in file order. Throws if any is malformed. */
    public static List<HarEntry> entries(JsonFile file) {
        JsonNode log = file.required(file.root(), "log", "object");
        file.required(log, "entries", "array");
        return file.objects(log, "entries").stream()
                .map(new HarFile(file)::entry)
                .toList();
    }

    private HarEntry entry(JsonNode entry) {
        JsonNode request = file.required(entry, "request", "object");
        JsonNode response = file.optional(entry, "response", "object");
        String location = file.location(request, "url");
        Matcher url = HTTP_URL.matcher(file.text(request, "url"));
        if (!url.matches()) {
            Matcher scheme = SCHEME.matcher(file.text(request, "url"));
            if (!scheme.lookingAt()) {
                throw file.flaw(request, "url", "an absolute URL");
            }
            return new HarEntry(
                    location,
                    "",
                    scheme.group(),
                    "",
                    new Exchange(Request.of("GET", "/"), Response.of(0)),
                    List.of(Gap.HTTP));
        }
        String usualPort = url.group(1).length() == "http".length() ? ":80$" : ":443$";
        String target = Percent.encode(url.group(3), "/?:@!$&'()*+,;=%");
        Exchange exchange =
                new Exchange(request(request, target.startsWith("/") ? target : "/" + target), response(response));
        return new HarEntry(
                location,
                url.group(1).toLowerCase(Locale.ROOT),
                url.group(2).toLowerCase(Locale.ROOT).replaceFirst(usualPort, ""),
                entry.path("_resourceType").asText(""),
                exchange,
                gaps(exchange, request, response));
    }

    private Request request(JsonNode request, String target) {
        Headers headers = headers(request);
        StringJoiner cookies = new StringJoiner("; ");
        file.objects(request, "cookies")
                .forEach(cookie -> cookies.add(cookie.path("name").asText() + "="
                        + cookie.path("value").asText()));
        if (cookies.length() > 0 && headers.first("Cookie").isEmpty()) {
            headers = headers.plus("Cookie", cookies.toString().replaceAll("[\r\n]", ""));
        }
        Request bare = Request.of(file.text(request, "method"), target).withHeaders(headers);
        return bodies.of(file.optional(request, "postData", "object"), headers)
                .map(body -> body.addTo(bare))
                .orElse(bare);
    }

    private Response response(JsonNode response) {
        Response bare =
                Response.of(file.optional(response, "status", "number").asInt()).withHeaders(headers(response));
        return bodies.of(file.optional(response, "content", "object"), bare.headers())
                .map(body -> body.addTo(bare))
                .orElse(bare);
    }

    /**
     * Leaves out HTTP/2 pseudo-headers, and the headers that describe the transferred bytes, since a HAR body is
     * already decompressed.
     */
    private Headers headers(JsonNode message) {
        Headers headers = Headers.of();
        for (JsonNode header : file.objects(message, "headers")) {
            String name = file.text(header, "name").strip();
            if (!name.matches("(?is):.*|.*\\s.*|content-encoding|content-length|transfer-encoding")) {
                // Firefox joins the values of a repeated header with line breaks.
                for (String value : header.path("value").asText("").split("[\r\n]+", -1)) {
                    headers = headers.plus(name, value);
                }
            }
        }
        return headers;
    }

    private static List<Gap> gaps(Exchange exchange, JsonNode request, JsonNode response) {
        int status = exchange.response().status();
        if (status < 200 || status > 599) {
            return List.of(Gap.ANSWER);
        }
        List<Gap> gaps = new ArrayList<>();
        // Tools that cannot capture an upload report its size as 0.
        boolean sentBody = request.path("bodySize").asLong() > 0
                || Json.values(request.path("headers"))
                        .anyMatch(header -> header.path("name").asText().equalsIgnoreCase("Content-Length")
                                && header.path("value").asLong() > 0);
        if (!exchange.request().hasBody() && sentBody) {
            gaps.add(Gap.REQUEST_BODY);
        }
        boolean hadBody = response.path("content").path("size").asLong() > 0
                && !Answer.isBodiless(exchange.request().method(), status);
        if (hadBody && !exchange.response().hasBody()) {
            gaps.add(Gap.RESPONSE_BODY);
        }
        return gaps;
    }
}
