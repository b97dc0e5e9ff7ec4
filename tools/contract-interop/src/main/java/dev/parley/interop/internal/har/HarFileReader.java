package dev.parley.interop.internal.har;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.http.Exchange;
import dev.parley.http.Headers;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.json.Json;
import dev.parley.internal.spec.DeclaredResponse;
import dev.parley.internal.text.PercentEncoding;
import dev.parley.interop.internal.JsonInputFile;
import dev.parley.interop.internal.har.HarEntry.MissingPart;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the entries of a HAR 1.2 file, as browsers and proxies write them. It needs no spec. */
public record HarFileReader(JsonInputFile file) {
    private static final Pattern HTTP_URL = Pattern.compile("(?is)(https?)://(?:[^/?#]*@)?([^/?#]*)([^#]*).*");
    private static final Pattern SCHEME = Pattern.compile("[a-zA-Z][a-zA-Z0-9+.-]{0,30}:");

    public static boolean isHarFile(JsonInputFile file) {
        return file.root().has("log");
    }

    /** Returns the entries in file order. Throws if any is malformed. */
    public static List<HarEntry> readEntries(JsonInputFile file) {
        JsonNode log = file.required(file.root(), "log", "object");
        file.required(log, "entries", "array");
        return file.objects(log, "entries").stream()
                .map(new HarFileReader(file)::readEntry)
                .toList();
    }

    private HarEntry readEntry(JsonNode entry) {
        JsonNode request = file.required(entry, "request", "object");
        JsonNode response = file.optional(entry, "response", "object");
        String location = file.location(request, "url");
        Matcher url = HTTP_URL.matcher(file.text(request, "url"));
        if (!url.matches()) {
            Matcher scheme = SCHEME.matcher(file.text(request, "url"));
            if (!scheme.lookingAt()) {
                throw file.invalidValue(request, "url", "an absolute URL");
            }
            return new HarEntry(
                    location,
                    "",
                    scheme.group(),
                    "",
                    new Exchange(Request.of("GET", "/"), Response.of(0)),
                    List.of(MissingPart.HTTP));
        }
        String defaultPort = url.group(1).length() == "http".length() ? ":80$" : ":443$";
        String target = PercentEncoding.encode(url.group(3), "/?:@!$&'()*+,;=%");
        Exchange exchange = new Exchange(
                readRequest(request, target.startsWith("/") ? target : "/" + target), readResponse(response));
        return new HarEntry(
                location,
                url.group(1).toLowerCase(Locale.ROOT),
                url.group(2).toLowerCase(Locale.ROOT).replaceFirst(defaultPort, ""),
                entry.path("_resourceType").asText(""),
                exchange,
                findMissingParts(exchange, request, response));
    }

    private Request readRequest(JsonNode request, String target) {
        Headers headers = readHeaders(request);
        StringJoiner cookies = new StringJoiner("; ");
        file.objects(request, "cookies")
                .forEach(cookie -> cookies.add(cookie.path("name").asText() + "="
                        + cookie.path("value").asText()));
        if (cookies.length() > 0 && headers.first("Cookie").isEmpty()) {
            headers = headers.plus("Cookie", cookies.toString().replaceAll("[\r\n]", ""));
        }
        Request withoutBody = Request.of(file.text(request, "method"), target).withHeaders(headers);
        return new HarBodyReader(file)
                .read(file.optional(request, "postData", "object"), headers)
                .map(body -> body.addTo(withoutBody))
                .orElse(withoutBody);
    }

    private Response readResponse(JsonNode response) {
        Response withoutBody =
                Response.of(file.optional(response, "status", "number").asInt()).withHeaders(readHeaders(response));
        return new HarBodyReader(file)
                .read(file.optional(response, "content", "object"), withoutBody.headers())
                .map(body -> body.addTo(withoutBody))
                .orElse(withoutBody);
    }

    /** Leaves out HTTP/2 pseudo-headers, and transfer headers, since a HAR body is already decompressed. */
    private Headers readHeaders(JsonNode message) {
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

    private static List<MissingPart> findMissingParts(Exchange exchange, JsonNode request, JsonNode response) {
        int status = exchange.response().status();
        if (status < 200 || status > 599) {
            return List.of(MissingPart.ANSWER);
        }
        List<MissingPart> missingParts = new ArrayList<>();
        // Tools that cannot capture an upload report its size as 0.
        boolean sentBody = request.path("bodySize").asLong() > 0
                || Json.values(request.path("headers"))
                        .anyMatch(header -> header.path("name").asText().equalsIgnoreCase("Content-Length")
                                && header.path("value").asLong() > 0);
        if (!exchange.request().hasBody() && sentBody) {
            missingParts.add(MissingPart.REQUEST_BODY);
        }
        boolean hadBody = response.path("content").path("size").asLong() > 0
                && !DeclaredResponse.isBodiless(exchange.request().method(), status);
        if (hadBody && !exchange.response().hasBody()) {
            missingParts.add(MissingPart.RESPONSE_BODY);
        }
        return missingParts;
    }
}
