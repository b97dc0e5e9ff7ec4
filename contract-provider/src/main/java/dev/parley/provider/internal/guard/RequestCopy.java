package dev.parley.provider.internal.guard;

import dev.parley.internal.Lazy;
import dev.parley.internal.LimitExceeded;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.Malformed;
import dev.parley.internal.wire.MediaType;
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

/**
 * Captures a request's body: before the application reads it, while the application reads it, or from what the
 * container has parsed.
 */
final class RequestCopy {
    private final HttpServletRequest request;
    private final int limit;
    private final boolean hasBody;
    private final long length;
    private final BodyCopy copy;
    private final Lazy<MediaType> type;
    private @Nullable ReplayedInput stream;
    private byte @Nullable [] rebuilt;
    private boolean holdsForm;
    private @Nullable Map<String, List<String>> form;

    RequestCopy(HttpServletRequest request, int limit) {
        this.request = request;
        this.limit = limit;
        this.hasBody = ServletMessages.hasBody(request);
        this.length = request.getContentLengthLong();
        this.copy = new BodyCopy(limit);
        this.type = new Lazy<>(() -> MediaType.parse(Objects.toString(request.getContentType(), "")));
        if (length > limit) {
            copy.giveUp();
        }
    }

    /**
     * Without a Content-Length, only JSON and XML bodies are read ahead. Any other body may be a stream whose client
     * waits for a response.
     */
    void readAhead() {
        if (!hasBody
                || length > limit
                || (length < 0 && !type.get().isJson() && !type.get().isXml())) {
            return;
        }
        try {
            rebuilt = type.get().isMultipart() ? ParsedBodies.multipart(request, type.get()) : null;
            if (rebuilt != null) {
                stream().serve(rebuilt);
            } else {
                stream().readAhead(length < 0 ? limit + 1 : (int) length);
                holdsForm = copy.size() > 0 && isPostedForm();
            }
        } catch (IOException | IllegalStateException takenByAnEarlierFilter) {
            copy.giveUp();
        }
    }

    ReplayedInput stream() throws IOException {
        if (stream == null) {
            stream = new ReplayedInput(request, copy);
        }
        return stream;
    }

    /** Copies the parts now, because a framework may delete them before the guard runs again. */
    void sawParts() {
        if (rebuilt == null && length > 0 && length <= limit) {
            rebuilt = ParsedBodies.multipart(request, type.get());
        }
    }

    int size() {
        return rebuilt == null ? copy.size() : rebuilt.length;
    }

    /** Returns null if part of the body was not captured. */
    byte @Nullable [] whole() {
        if (rebuilt != null || copy.isGivenUp()) {
            return rebuilt;
        }
        if (!hasBody || copy.size() == length) {
            return copy.bytes();
        }
        if (copy.size() == 0 && length > 0 && isPostedForm() && isUsedUp()) {
            rebuilt = ParsedBodies.form(request);
            return rebuilt;
        }
        return length < 0 && stream != null && (stream.sawEnd() || isClosedDocument()) ? copy.bytes() : null;
    }

    boolean holdsForm() {
        return holdsForm;
    }

    /**
     * Returns the container's parameters, plus those of a form that the container could not read because the guard had
     * consumed it.
     */
    Map<String, String[]> withForm(Map<String, String[]> others) {
        if (!holdsForm) {
            return others;
        }
        if (form == null) {
            form = ParsedBodies.fields(request, copy.bytes());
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

    private boolean isUsedUp() {
        try {
            ServletInputStream real = request.getInputStream();
            return real.isFinished();
        } catch (IOException | IllegalStateException takenByAReader) {
            return false;
        }
    }

    /** A JSON parser stops at the closing bracket, so the application may never read to the end of the stream. */
    private boolean isClosedDocument() {
        try {
            return type.get().isJson() && Json.parse(copy.bytes()).isContainerNode();
        } catch (Malformed | LimitExceeded cutShort) {
            return false;
        }
    }
}
