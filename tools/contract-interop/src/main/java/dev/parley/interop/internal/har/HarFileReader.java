package dev.parley.interop.internal.har;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.http.Exchange;
import dev.parley.http.Headers;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.http.EncodedBody;
import dev.parley.internal.json.Json;
import dev.parley.internal.spec.DeclaredResponse;
import dev.parley.internal.text.PercentEncoding;
import dev.parley.interop.internal.JsonInputFile;
import dev.parley.interop.internal.har.HarEntry.MissingPart;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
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
        HarFileReader reader = new HarFileReader(file);
        return file.objects(log, "entries").stream().map(reader::readEntry).toList();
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
            Exchange none = new Exchange(Request.of("GET", "/"), Response.of(0));
            return new HarEntry(location, "", scheme.group(), "", none, List.of(MissingPart.HTTP));
        }
        String scheme = url.group(1).toLowerCase(Locale.ROOT);
        String host = url.group(2).toLowerCase(Locale.ROOT).replaceFirst(scheme.equals("http") ? ":80$" : ":443$", "");
        String target = PercentEncoding.encode(url.group(3), "/?:@!$&'()*+,;=%");
        Exchange exchange = new Exchange(readRequest(request, target), readResponse(response));
        String resourceType = entry.path("_resourceType").asText("");
        return new HarEntry(location, scheme, host, resourceType, exchange, findMissing(exchange, request, response));
    }

    private Request readRequest(JsonNode request, String target) {
        Headers headers = readHeaders(request);
        StringJoiner cookies = new StringJoiner("; ");
        for (JsonNode cookie : file.objects(request, "cookies")) {
            cookies.add(
                    cookie.path("name").asText() + "=" + cookie.path("value").asText());
        }
        if (cookies.length() > 0 && headers.first("Cookie").isEmpty()) {
            headers = headers.plus("Cookie", cookies.toString().replaceAll("[\r\n]", ""));
        }
        String method = file.text(request, "method");
        Request withoutBody = Request.of(method, target.startsWith("/") ? target : "/" + target)
                .withHeaders(headers);
        Optional<EncodedBody> body = new HarBodyReader(file).read(request, "postData", headers);
        return body.isEmpty() ? withoutBody : body.get().addTo(withoutBody);
    }

    private Response readResponse(JsonNode response) {
        int status = file.optional(response, "status", "number").asInt();
        Response withoutBody = Response.of(status).withHeaders(readHeaders(response));
        Optional<EncodedBody> body = new HarBodyReader(file).read(response, "content", withoutBody.headers());
        return body.isEmpty() ? withoutBody : body.get().addTo(withoutBody);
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

    private static List<MissingPart> findMissing(Exchange exchange, JsonNode request, JsonNode response) {
        int status = exchange.response().status();
        if (status < 200 || status > 599) {
            return List.of(MissingPart.RESPONSE);
        }
        List<MissingPart> missing = new ArrayList<>();
        // Tools that cannot capture an upload report its size as 0.
        boolean sentBody = request.path("bodySize").asLong() > 0
                || Json.values(request.path("headers"))
                        .anyMatch(header -> header.path("name").asText().equalsIgnoreCase("Content-Length")
                                && header.path("value").asLong() > 0);
        if (!exchange.request().hasBody() && sentBody) {
            missing.add(MissingPart.REQUEST_BODY);
        }
        boolean hadBody = response.path("content").path("size").asLong() > 0
                && !DeclaredResponse.isBodiless(exchange.request().method(), status);
        if (hadBody && !exchange.response().hasBody()) {
            missing.add(MissingPart.RESPONSE_BODY);
        }
        return missing;
    }
}
