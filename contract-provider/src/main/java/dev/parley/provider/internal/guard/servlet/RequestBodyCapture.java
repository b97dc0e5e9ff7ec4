package dev.parley.provider.internal.guard.servlet;

import dev.parley.internal.InputLimitException;
import dev.parley.internal.Lazy;
import dev.parley.internal.http.MediaType;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.MalformedTextException;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Captures a request's body before or while the application reads it, or from what the container has parsed. */
final class RequestBodyCapture {
    private final HttpServletRequest request;
    private final int limit;
    private final boolean hasBody;
    private final long contentLength;
    private final BoundedBodyBuffer copy;
    private final Lazy<MediaType> type;
    private @Nullable ReadAheadInputStream stream;
    private byte @Nullable [] rebuilt;
    private boolean hasConsumedForm;
    private @Nullable Map<String, List<String>> form;

    RequestBodyCapture(HttpServletRequest request, int limit) {
        this.request = request;
        this.limit = limit;
        this.hasBody = ServletHeaderReader.hasBody(request);
        this.contentLength = request.getContentLengthLong();
        this.copy = new BoundedBodyBuffer(limit);
        this.type = new Lazy<>(() -> MediaType.parse(Objects.toString(request.getContentType(), "")));
        if (contentLength > limit) {
            copy.discard();
        }
    }

    /** Without a Content-Length, reads only JSON and XML. Another body may be a stream that waits for a response. */
    void readAhead() {
        if (!hasBody
                || contentLength > limit
                || (contentLength < 0 && !type.get().isJson() && !type.get().isXml())) {
            return;
        }
        try {
            rebuilt = type.get().isMultipart() ? ServletFormBodies.rebuildMultipart(request, type.get()) : null;
            if (rebuilt != null) {
                stream().replaceBody(rebuilt);
            } else {
                stream().readAhead(contentLength < 0 ? limit + 1 : (int) contentLength);
                hasConsumedForm = copy.size() > 0 && isPostedForm();
            }
        } catch (IOException | IllegalStateException takenByAnEarlierFilter) {
            copy.discard();
        }
    }

    ReadAheadInputStream stream() throws IOException {
        if (stream == null) {
            stream = new ReadAheadInputStream(request, copy);
        }
        return stream;
    }

    /** Copies the parts now, because a framework may delete them before the guard runs again. */
    void captureParts() {
        if (rebuilt == null && contentLength > 0 && contentLength <= limit) {
            rebuilt = ServletFormBodies.rebuildMultipart(request, type.get());
        }
    }

    int size() {
        return rebuilt == null ? copy.size() : rebuilt.length;
    }

    /** Returns null if part of the body was not captured. */
    byte @Nullable [] completeBody() {
        if (rebuilt != null || copy.isDiscarded()) {
            return rebuilt;
        }
        if (!hasBody || copy.size() == contentLength) {
            return copy.bytes();
        }
        if (copy.size() == 0 && contentLength > 0 && isPostedForm() && isConsumed()) {
            rebuilt = ServletFormBodies.rebuildForm(request);
            return rebuilt;
        }
        boolean hasEnded = contentLength < 0 && stream != null && (stream.hasReachedEnd() || isCompleteJson());
        return hasEnded ? copy.bytes() : null;
    }

    boolean hasConsumedForm() {
        return hasConsumedForm;
    }

    /** Adds the parameters of a form that the container could not read, because the guard had consumed it. */
    Map<String, String[]> withFormParameters(Map<String, String[]> others) {
        if (!hasConsumedForm) {
            return others;
        }
        if (form == null) {
            form = ServletFormBodies.parseForm(request, copy.bytes());
        }
        Map<String, String[]> all = new LinkedHashMap<>(others);
        form.forEach((name, values) -> all.put(
                name,
                Stream.concat(Stream.of(others.getOrDefault(name, new String[0])), values.stream())
                        .toArray(String[]::new)));
        return Collections.unmodifiableMap(all);
    }

    private boolean isPostedForm() {
        return request.getMethod().equals("POST") && type.get().isForm();
    }

    private boolean isConsumed() {
        try {
            ServletInputStream real = request.getInputStream();
            return real.isFinished();
        } catch (IOException | IllegalStateException takenByAReader) {
            return false;
        }
    }

    /** A JSON parser stops at the closing bracket, so the application may never read to the end of the stream. */
    private boolean isCompleteJson() {
        try {
            return type.get().isJson() && Json.parse(copy.bytes()).isContainerNode();
        } catch (MalformedTextException | InputLimitException truncated) {
            return false;
        }
    }
}
