package dev.parley.provider.internal.guard;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.parley.http.Headers;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.InputLimits;
import dev.parley.internal.http.MediaType;
import dev.parley.internal.http.MultipartCodec;
import dev.parley.provider.internal.guard.CapturedHttpMessage.MissingPart;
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
public final class RestAssuredConverter {
    private RestAssuredConverter() {}

    public static String target(FilterableRequestSpecification request) {
        String target = request.getURI().replaceFirst("^[^/?]*//[^/?]*", "");
        return target.startsWith("/") ? target : "/" + target;
    }

    public static CapturedHttpMessage<Request> convert(FilterableRequestSpecification given) {
        Headers headers = headers(given.getHeaders());
        String cookies = given.getCookies().asList().stream()
                .map(cookie -> cookie.getName() + "=" + cookie.getValue())
                .collect(Collectors.joining("; "));
        Request request = Request.of(given.getMethod(), target(given))
                .withHeaders(cookies.isEmpty() ? headers : headers.plus("Cookie", cookies));
        Set<MissingPart> missingParts = EnumSet.noneOf(MissingPart.class);
        if (!(given.getAuthenticationScheme() instanceof NoAuthScheme
                || given.getAuthenticationScheme() instanceof ExplicitNoAuthScheme)) {
            missingParts.add(MissingPart.CREDENTIALS);
        }
        Optional<Request> complete =
                given.getMultiPartParams().isEmpty() ? withBody(request, given) : withParts(request, given);
        if (complete.isEmpty()) {
            missingParts.add(MissingPart.BODY);
        }
        return new CapturedHttpMessage<>(
                complete.orElseGet(() -> withBodyBytes(request, CapturedHttpMessage.placeholderBody())), missingParts);
    }

    public static CapturedHttpMessage<Response> convert(ResponseOptions<?> given) {
        Headers headers = headers(given.getHeaders());
        if (MediaType.of(headers).filter(MediaType::isEventStream).isPresent()) {
            return CapturedHttpMessage.responseWithoutBody(given.getStatusCode(), headers);
        }
        byte[] body = given.getBody().asByteArray();
        // By default REST Assured decompresses the body but keeps the Content-Encoding header.
        boolean isGzip = body.length > 1 && body[0] == 0x1f && body[1] == (byte) 0x8b;
        return CapturedHttpMessage.complete(
                Response.of(given.getStatusCode(), isGzip ? headers : headers.without("Content-Encoding"), body));
    }

    private static Optional<Request> withBody(Request request, FilterableRequestSpecification given) {
        Charset charset =
                MediaType.of(request.headers()).map(MediaType::charset).orElse(UTF_8);
        Object body = given.getBody();
        if (body != null) {
            return bytes(body, charset).map(bytes -> withBodyBytes(request, bytes));
        }
        String form = formFields(given).stream()
                .map(field ->
                        URLEncoder.encode(field.getKey(), charset) + "=" + URLEncoder.encode(field.getValue(), charset))
                .collect(Collectors.joining("&"));
        return Optional.of(withBodyBytes(request, form.getBytes(UTF_8)));
    }

    private static Optional<Request> withParts(Request request, FilterableRequestSpecification given) {
        List<MultipartCodec.Part> parts = new ArrayList<>();
        for (Map.Entry<String, String> field : formFields(given)) {
            byte[] value = field.getValue().getBytes(UTF_8);
            parts.add(new MultipartCodec.Part(contentDisposition(field.getKey(), null), value));
        }
        for (MultiPartSpecification part : given.getMultiPartParams()) {
            Optional<byte[]> bytes = bytes(part.getContent(), UTF_8);
            if (bytes.isEmpty()) {
                return Optional.empty();
            }
            boolean isField = part.getContent() instanceof String && !part.hasFileName();
            Headers headers = contentDisposition(part.getControlName(), isField ? null : part.getFileName());
            for (Map.Entry<String, String> header : part.getHeaders().entrySet()) {
                headers = headers.with(header.getKey(), header.getValue());
            }
            parts.add(new MultipartCodec.Part(
                    part.getMimeType() == null ? headers : headers.with("Content-Type", part.getMimeType()),
                    bytes.get()));
        }
        MediaType type = MediaType.of(request.headers()).orElse(MediaType.parse("multipart/form-data"));
        return Optional.of(MultipartCodec.write(type, parts).addTo(request));
    }

    /** REST Assured sends a GET's form parameters in the query, and plain parameters in the body only for a POST. */
    private static List<Map.Entry<String, String>> formFields(FilterableRequestSpecification given) {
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

    private static Headers contentDisposition(String name, @Nullable String file) {
        return MultipartCodec.Part.ofForm(name, Optional.ofNullable(file), "", "")
                .headers();
    }

    /** Empty for a stream, which has already been consumed. */
    private static Optional<byte[]> bytes(Object content, Charset charset) {
        try {
            if (content instanceof File file && file.length() <= InputLimits.BODY_BYTES) {
                return Optional.of(Files.readAllBytes(file.toPath()));
            }
        } catch (IOException deleted) {
            return Optional.empty();
        }
        if (content instanceof CharSequence text) {
            return Optional.of(text.toString().getBytes(charset));
        }
        return content instanceof byte[] bytes ? Optional.of(bytes) : Optional.empty();
    }

    private static Request withBodyBytes(Request request, byte[] body) {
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
