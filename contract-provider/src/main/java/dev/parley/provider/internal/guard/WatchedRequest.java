package dev.parley.provider.internal.guard;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.parley.http.Headers;
import dev.parley.http.Request;
import jakarta.servlet.AsyncContext;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.Part;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.Collection;
import java.util.Collections;
import java.util.Enumeration;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Wraps a servlet request to capture its body. The application can still read the body in every way, even after the
 * guard has read it.
 */
final class WatchedRequest extends HttpServletRequestWrapper {
    private final Passage passage;
    private final String target;
    private final RequestCopy body;
    private @Nullable BufferedReader reader;

    WatchedRequest(HttpServletRequest request, int limit, Passage passage) {
        super(request);
        this.passage = passage;
        // Saved now, because a dispatch changes the path later.
        this.target = ServletMessages.target(request);
        this.body = new RequestCopy(request, limit);
    }

    void readAhead() {
        body.readAhead();
    }

    int bytes() {
        return body.size();
    }

    Seen<Request> seen() {
        Headers headers = ServletMessages.headers(this);
        byte[] whole = body.whole();
        return whole == null || (whole.length > 0 && ServletMessages.isUnreadable(headers))
                ? new Seen<>(Request.of(getMethod(), target, headers, Seen.SOME_BODY), Set.of(Seen.Gap.BODY))
                : Seen.whole(Request.of(getMethod(), target, headers, whole));
    }

    @Override
    public ServletInputStream getInputStream() throws IOException {
        return body.stream();
    }

    @Override
    public BufferedReader getReader() throws IOException {
        if (reader == null) {
            String charset = getCharacterEncoding();
            reader = new BufferedReader(
                    new InputStreamReader(getInputStream(), charset == null ? ISO_8859_1.name() : charset));
        }
        return reader;
    }

    @Override
    public Collection<Part> getParts() throws IOException, ServletException {
        Collection<Part> parts = super.getParts();
        body.sawParts();
        return parts;
    }

    @Override
    public @Nullable Part getPart(String name) throws IOException, ServletException {
        Part part = super.getPart(name);
        body.sawParts();
        return part;
    }

    @Override
    public Map<String, String[]> getParameterMap() {
        return body.withForm(super.getParameterMap());
    }

    @Override
    public @Nullable String getParameter(String name) {
        String[] values = getParameterValues(name);
        return values == null || values.length == 0 ? null : values[0];
    }

    @Override
    public String @Nullable [] getParameterValues(String name) {
        return body.holdsForm() ? getParameterMap().get(name) : super.getParameterValues(name);
    }

    @Override
    public Enumeration<String> getParameterNames() {
        return body.holdsForm() ? Collections.enumeration(getParameterMap().keySet()) : super.getParameterNames();
    }

    /** The container's implementation would return the original request, whose body may already be consumed. */
    @Override
    public AsyncContext startAsync() {
        return startAsync(this, passage.response());
    }

    @Override
    public AsyncContext startAsync(ServletRequest request, ServletResponse response) {
        AsyncContext context = super.startAsync(request, response);
        passage.follow(context);
        return context;
    }
}
