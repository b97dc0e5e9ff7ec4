package dev.parley.mock.internal.wiremock;

import com.github.tomakehurst.wiremock.http.ContentTypeHeader;
import com.github.tomakehurst.wiremock.http.Cookie;
import com.github.tomakehurst.wiremock.http.FormParameter;
import com.github.tomakehurst.wiremock.http.HttpHeader;
import com.github.tomakehurst.wiremock.http.HttpHeaders;
import com.github.tomakehurst.wiremock.http.QueryParameter;
import com.github.tomakehurst.wiremock.http.Request;
import com.github.tomakehurst.wiremock.http.RequestMethod;
import dev.parley.internal.http.MediaType;
import dev.parley.internal.http.NameValuePairs;
import dev.parley.mock.internal.server.MockServerPort;
import java.util.Base64;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Adapts a request to the interface that WireMock's matchers read. */
final class WireMockRequestAdapter implements Request {
    private final dev.parley.http.Request request;
    private final HttpHeaders headers;

    WireMockRequestAdapter(dev.parley.http.Request request) {
        this.request = request;
        this.headers = new HttpHeaders(request.headers().names().stream()
                .map(name -> new HttpHeader(name, request.headers().all(name)))
                .toList());
    }

    @Override
    public String getUrl() {
        return request.target();
    }

    @Override
    public String getAbsoluteUrl() {
        return getScheme() + "://" + authority() + getUrl();
    }

    @Override
    public RequestMethod getMethod() {
        return RequestMethod.fromString(request.method());
    }

    @Override
    public String getScheme() {
        return "http";
    }

    @Override
    public String getHost() {
        return authority().replaceFirst(":\\d+$", "");
    }

    @Override
    public int getPort() {
        return authority().matches(".*:\\d{1,5}")
                ? Integer.parseInt(authority().substring(getHost().length() + 1))
                : 80;
    }

    @Override
    public String getClientIp() {
        return MockServerPort.LOOPBACK;
    }

    @Override
    public @Nullable String getHeader(String name) {
        return request.headers().first(name).orElse(null);
    }

    @Override
    public HttpHeader header(String name) {
        return headers.getHeader(name);
    }

    @Override
    public ContentTypeHeader contentTypeHeader() {
        return headers.getContentTypeHeader();
    }

    @Override
    public HttpHeaders getHeaders() {
        return headers;
    }

    @Override
    public boolean containsHeader(String name) {
        return header(name).isPresent();
    }

    @Override
    public Set<String> getAllHeaderKeys() {
        return headers.keys();
    }

    @Override
    public QueryParameter queryParameter(String name) {
        List<String> values = request.query(name);
        return values.isEmpty() ? QueryParameter.absent(name) : new QueryParameter(name, values);
    }

    @Override
    public FormParameter formParameter(String name) {
        return formParameters().getOrDefault(name, FormParameter.absent(name));
    }

    @Override
    public Map<String, FormParameter> formParameters() {
        Map<String, FormParameter> fields = new LinkedHashMap<>();
        if (MediaType.of(request.headers()).filter(MediaType::isForm).isPresent()) {
            dev.parley.http.Request asQuery = request.withTarget("/?" + request.bodyText());
            NameValuePairs.ofQuery(asQuery.query())
                    .names()
                    .forEach(name -> fields.put(name, new FormParameter(name, asQuery.query(name))));
        }
        return fields;
    }

    @Override
    public Map<String, Cookie> getCookies() {
        NameValuePairs cookies = NameValuePairs.ofCookies(request.headers());
        return cookies.names().stream()
                .collect(Collectors.toMap(name -> name, name -> new Cookie(cookies.values(name))));
    }

    @Override
    public byte[] getBody() {
        return request.body();
    }

    @Override
    public String getBodyAsString() {
        return request.bodyText();
    }

    @Override
    public String getBodyAsBase64() {
        return Base64.getEncoder().encodeToString(getBody());
    }

    @Override
    public boolean isMultipart() {
        return false;
    }

    @Override
    public Collection<Part> getParts() {
        return List.of();
    }

    @Override
    public @Nullable Part getPart(String name) {
        return null;
    }

    @Override
    public boolean isBrowserProxyRequest() {
        return false;
    }

    @Override
    public Optional<Request> getOriginalRequest() {
        return Optional.empty();
    }

    @Override
    public String getProtocol() {
        return "HTTP/1.1";
    }

    private String authority() {
        return request.headers().first("Host").orElse("localhost");
    }
}
