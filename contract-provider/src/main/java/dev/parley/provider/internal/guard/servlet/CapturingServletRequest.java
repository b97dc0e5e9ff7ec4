package dev.parley.provider.internal.guard.servlet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.parley.http.Headers;
import dev.parley.http.Request;
import dev.parley.provider.internal.guard.CapturedHttpMessage;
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
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Wraps a servlet request to capture its body. The application can still read the body in every way afterwards. */
final class CapturingServletRequest extends HttpServletRequestWrapper {
    private final GuardedServletExchange exchange;
    private final String target;
    private final RequestBodyCapture body;
    private @Nullable BufferedReader reader;

    CapturingServletRequest(HttpServletRequest request, int limit, GuardedServletExchange exchange) {
        super(request);
        this.exchange = exchange;
        // Saved now, because a dispatch changes the path later.
        this.target = ServletHeaderReader.target(request);
        this.body = new RequestBodyCapture(request, limit);
    }

    RequestBodyCapture bodyCapture() {
        return body;
    }

    CapturedHttpMessage<Request> captured() {
        Headers headers = ServletHeaderReader.headers(this);
        byte[] complete = body.completeBody();
        return complete == null || (complete.length > 0 && ServletHeaderReader.hasUnsupportedEncoding(headers))
                ? CapturedHttpMessage.requestWithoutBody(getMethod(), target, headers)
                : CapturedHttpMessage.complete(Request.of(getMethod(), target, headers, complete));
    }

    @Override
    public ServletInputStream getInputStream() throws IOException {
        return body.stream();
    }

    @Override
    public BufferedReader getReader() throws IOException {
        if (reader == null) {
            String charset = Objects.requireNonNullElse(getCharacterEncoding(), ISO_8859_1.name());
            reader = new BufferedReader(new InputStreamReader(getInputStream(), charset));
        }
        return reader;
    }

    @Override
    public Collection<Part> getParts() throws IOException, ServletException {
        Collection<Part> parts = super.getParts();
        body.captureParts();
        return parts;
    }

    @Override
    public @Nullable Part getPart(String name) throws IOException, ServletException {
        Part part = super.getPart(name);
        body.captureParts();
        return part;
    }

    @Override
    public Map<String, String[]> getParameterMap() {
        return body.withFormParameters(super.getParameterMap());
    }

    @Override
    public @Nullable String getParameter(String name) {
        String[] values = getParameterValues(name);
        return values == null || values.length == 0 ? null : values[0];
    }

    @Override
    public String @Nullable [] getParameterValues(String name) {
        return body.hasConsumedForm() ? getParameterMap().get(name) : super.getParameterValues(name);
    }

    @Override
    public Enumeration<String> getParameterNames() {
        return body.hasConsumedForm()
                ? Collections.enumeration(getParameterMap().keySet())
                : super.getParameterNames();
    }

    /** The container's implementation would return the original request, whose body may already be consumed. */
    @Override
    public AsyncContext startAsync() {
        return startAsync(this, exchange.response());
    }

    @Override
    public AsyncContext startAsync(ServletRequest request, ServletResponse response) {
        AsyncContext context = super.startAsync(request, response);
        exchange.trackAsync(context);
        return context;
    }
}
