package dev.parley.provider.internal.guard.servlet;

import dev.parley.http.Headers;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.ArrayList;
import java.util.Enumeration;
import java.util.LinkedHashSet;
import java.util.List;

/** Reads the target and headers of servlet requests and responses. */
final class ServletHeaderReader {
    private static final String SESSION_ID_PREFIX = ";jsessionid=";

    private ServletHeaderReader() {}

    /** The path and query, without the context path or a session id. */
    static String target(HttpServletRequest request) {
        String uri = request.getRequestURI();
        String path = uri.startsWith(request.getContextPath())
                ? uri.substring(request.getContextPath().length())
                : uri;
        int session = path.indexOf(SESSION_ID_PREFIX);
        String withoutSession = session < 0 ? path : path.substring(0, session);
        return request.getQueryString() == null ? withoutSession : withoutSession + "?" + request.getQueryString();
    }

    static Headers headers(HttpServletRequest request) {
        List<String> fields = new ArrayList<>(24);
        for (Enumeration<String> names = request.getHeaderNames(); names.hasMoreElements(); ) {
            String name = names.nextElement();
            for (Enumeration<String> values = request.getHeaders(name); values.hasMoreElements(); ) {
                fields.add(name);
                fields.add(values.nextElement());
            }
        }
        return Headers.of(fields.toArray(new String[0]));
    }

    /** Adds Content-Type and Content-Length, because a container lists them as headers only after it has sent them. */
    static Headers headers(HttpServletResponse response, int length) {
        List<String> fields = new ArrayList<>(16);
        for (String name : new LinkedHashSet<>(response.getHeaderNames())) {
            for (String value : response.getHeaders(name)) {
                fields.add(name);
                fields.add(value);
            }
        }
        if (response.getContentType() != null && response.getHeader("Content-Type") == null) {
            fields.add("Content-Type");
            fields.add(response.getContentType());
        }
        if (response.getHeader("Content-Length") == null) {
            fields.add("Content-Length");
            fields.add(Integer.toString(length));
        }
        return Headers.of(fields.toArray(new String[0]));
    }

    static boolean hasBody(HttpServletRequest request) {
        long length = request.getContentLengthLong();
        return length >= 0
                ? length > 0
                : request.getHeader("Transfer-Encoding") != null
                        || (request.getContentType() != null
                                && !request.getProtocol().startsWith("HTTP/1"));
    }

    /** Whether the body has a compression that the application may support but Parley does not. */
    static boolean hasUnsupportedEncoding(Headers headers) {
        return headers.first("Content-Encoding")
                .filter(coding -> !coding.matches("(?i)\\s*(gzip|deflate|identity)\\s*"))
                .isPresent();
    }
}
