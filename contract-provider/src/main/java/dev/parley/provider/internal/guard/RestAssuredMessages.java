package dev.parley.provider.internal.guard;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.parley.http.Headers;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.Limits;
import dev.parley.internal.wire.MediaType;
import dev.parley.internal.wire.Multipart;
import io.restassured.authentication.ExplicitNoAuthScheme;
import io.restassured.authentication.NoAuthScheme;
import io.restassured.http.Header;
import io.restassured.response.ResponseOptions;
import io.restassured.specification.FilterableRequestSpecification;
import io.restassured.specification.MultiPartSpecification;
import java.io.File;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Converts REST Assured's requests and responses to Parley's. */
public final class RestAssuredMessages {
    private RestAssuredMessages() {}

    public static String target(FilterableRequestSpecification request) {
        String target = request.getURI().replaceFirst("^[^/?]*//[^/?]*", "");
        return target.startsWith("/") ? target : "/" + target;
    }

    public static Seen<Request> of(FilterableRequestSpecification given) {
        Headers headers = headers(given.getHeaders());
        String cookies = given.getCookies().asList().stream()
                .map(cookie -> cookie.getName() + "=" + cookie.getValue())
                .collect(Collectors.joining("; "));
        Request request = Request.of(given.getMethod(), target(given))
                .withHeaders(cookies.isEmpty() ? headers : headers.plus("Cookie", cookies));
        Set<Seen.Gap> gaps = EnumSet.noneOf(Seen.Gap.class);
        if (!(given.getAuthenticationScheme() instanceof NoAuthScheme
                || given.getAuthenticationScheme() instanceof ExplicitNoAuthScheme)) {
            gaps.add(Seen.Gap.CREDENTIALS);
        }
        Optional<Request> whole =
                given.getMultiPartParams().isEmpty() ? withBody(request, given) : withParts(request, given);
        if (whole.isEmpty()) {
            gaps.add(Seen.Gap.BODY);
        }
        return new Seen<>(whole.orElseGet(() -> with(request, Seen.SOME_BODY)), gaps);
    }

    public static Seen<Response> of(ResponseOptions<?> given) {
        Headers headers = headers(given.getHeaders());
        if (MediaType.of(headers).filter(MediaType::isEventStream).isPresent()) {
            return new Seen<>(Response.of(given.getStatusCode(), headers, Seen.SOME_BODY), Set.of(Seen.Gap.BODY));
        }
        byte[] body = given.getBody().asByteArray();
        // By default REST Assured decompresses the body but keeps the Content-Encoding header.
        boolean isGzip = body.length > 1 && body[0] == 0x1f && body[1] == (byte) 0x8b;
        return Seen.whole(
                Response.of(given.getStatusCode(), isGzip ? headers : headers.without("Content-Encoding"), body));
    }

    private static Optional<Request> withBody(Request request, FilterableRequestSpecification given) {
        Object body = given.getBody();
        if (body != null) {
            return bytes(
                            body,
                            MediaType.of(request.headers())
                                    .map(MediaType::charset)
                                    .orElse(UTF_8))
                    .map(bytes -> with(request, bytes));
        }
        Charset charset =
                MediaType.of(request.headers()).map(MediaType::charset).orElse(UTF_8);
        String form = fields(given).stream()
                .map(field ->
                        URLEncoder.encode(field.getKey(), charset) + "=" + URLEncoder.encode(field.getValue(), charset))
                .collect(Collectors.joining("&"));
        return Optional.of(with(request, form.getBytes(UTF_8)));
    }

    private static Optional<Request> withParts(Request request, FilterableRequestSpecification given) {
        List<Multipart.Part> parts = new ArrayList<>();
        fields(given)
                .forEach(field -> parts.add(new Multipart.Part(
                        disposition(field.getKey(), null), field.getValue().getBytes(UTF_8))));
        for (MultiPartSpecification part : given.getMultiPartParams()) {
            Optional<byte[]> bytes = bytes(part.getContent(), UTF_8);
            if (bytes.isEmpty()) {
                return Optional.empty();
            }
            Headers headers = disposition(
                    part.getControlName(),
                    part.getContent() instanceof String && !part.hasFileName() ? null : part.getFileName());
            for (Map.Entry<String, String> header : part.getHeaders().entrySet()) {
                headers = headers.with(header.getKey(), header.getValue());
            }
            parts.add(new Multipart.Part(
                    part.getMimeType() == null ? headers : headers.with("Content-Type", part.getMimeType()),
                    bytes.get()));
        }
        return Optional.of(
                Multipart.write(MediaType.of(request.headers()).orElse(MediaType.parse("multipart/form-data")), parts)
                        .addTo(request));
    }

    /**
     * REST Assured sends the form parameters of a GET in the query, and sends plain parameters in the body only for a
     * POST.
     */
    private static List<Map.Entry<String, String>> fields(FilterableRequestSpecification given) {
        Map<String, Object> all =
                new LinkedHashMap<>(given.getMethod().equals("POST") ? given.getRequestParams() : Map.of());
        all.putAll(given.getMethod().equals("GET") ? Map.of() : given.getFormParams());
        List<Map.Entry<String, String>> fields = new ArrayList<>();
        all.forEach((name, value) -> {
            for (Object each : value instanceof Collection<?> many ? many : Collections.singleton(value)) {
                fields.add(Map.entry(name, Objects.toString(each, "")));
            }
        });
        return fields;
    }

    private static Headers disposition(String name, @Nullable String file) {
        return Headers.of(
                "Content-Disposition",
                "form-data; name=\"" + name + "\"" + (file == null ? "" : "; filename=\"" + file + "\""));
    }

    /** Empty for a stream, which has already been consumed. */
    private static Optional<byte[]> bytes(Object content, Charset charset) {
        try {
            if (content instanceof File file) {
                return file.length() > Limits.BODY_BYTES
                        ? Optional.empty()
                        : Optional.of(Files.readAllBytes(file.toPath()));
            }
        } catch (IOException goneSince) {
            return Optional.empty();
        }
        if (content instanceof byte[] bytes) {
            return Optional.of(bytes);
        }
        return content instanceof CharSequence text
                ? Optional.of(text.toString().getBytes(charset))
                : Optional.empty();
    }

    private static Request with(Request request, byte[] body) {
        return Request.of(request.method(), request.target(), request.headers(), body);
    }

    private static Headers headers(Iterable<Header> given) {
        Headers headers = Headers.of();
        for (Header header : given) {
            headers = headers.plus(header.getName(), Objects.toString(header.getValue(), ""));
        }
        return headers;
    }
}
