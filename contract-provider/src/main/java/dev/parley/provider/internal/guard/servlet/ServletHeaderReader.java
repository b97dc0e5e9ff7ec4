package dev.parley.provider.internal.guard.servlet;

import dev.parley.http.Headers;
import dev.parley.internal.http.HeaderFields;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Collections;
import java.util.LinkedHashSet;

/** Reads the target and headers of servlet requests and responses. */
final class ServletHeaderReader {
    private static final String SESSION_ID_PREFIX = ";jsessionid=";

    private ServletHeaderReader() {}

    /** The path and query, without the context path or a session id. */
    static String target(HttpServletRequest request) {
        String uri = request.getRequestURI();
        String contextPath = request.getContextPath();
        String path = uri.startsWith(contextPath) ? uri.substring(contextPath.length()) : uri;
        int session = path.indexOf(SESSION_ID_PREFIX);
        String withoutSession = session < 0 ? path : path.substring(0, session);
        return request.getQueryString() == null ? withoutSession : withoutSession + "?" + request.getQueryString();
    }

    static Headers headers(HttpServletRequest request) {
        return HeaderFields.copy(
                Collections.list(request.getHeaderNames()), name -> Collections.list(request.getHeaders(name)));
    }

    /** Adds Content-Type and Content-Length, because a container lists them as headers only after it has sent them. */
    static Headers headers(HttpServletResponse response, int length) {
        Headers headers = HeaderFields.copy(new LinkedHashSet<>(response.getHeaderNames()), response::getHeaders);
        if (response.getContentType() != null && response.getHeader("Content-Type") == null) {
            headers = headers.plus("Content-Type", response.getContentType());
        }
        return response.getHeader("Content-Length") == null
                ? headers.plus("Content-Length", Integer.toString(length))
                : headers;
    }

    static boolean hasBody(HttpServletRequest request) {
        long length = request.getContentLengthLong();
        if (length >= 0) {
            return length > 0;
        }
        return request.getHeader("Transfer-Encoding") != null
                || (request.getContentType() != null && !request.getProtocol().startsWith("HTTP/1"));
    }

    /** Whether the body has a compression that the application may support but Parley does not. */
    static boolean hasUnsupportedEncoding(Headers headers) {
        return headers.first("Content-Encoding")
                .filter(coding -> !coding.matches("(?i)\\s*(gzip|deflate|identity)\\s*"))
                .isPresent();
    }
}
