package dev.parley.provider.internal.guard;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.parley.http.Headers;
import dev.parley.http.Response;
import dev.parley.internal.spec.Answer;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Wraps a servlet response to keep a copy of its body. Each write is passed on immediately. */
final class WatchedResponse extends HttpServletResponseWrapper {
    private final int limit;
    private final BodyCopy copy;
    private final StringBuilder text = new StringBuilder(0);
    private @Nullable ServletOutputStream stream;
    private @Nullable PrintWriter writer;
    private boolean isLeftToContainer;

    WatchedResponse(HttpServletResponse response, int limit) {
        super(response);
        this.limit = limit;
        this.copy = new BodyCopy(limit);
    }

    int bytes() {
        return copy.size() + text.length();
    }

    Seen<Response> seen(String method) {
        byte[] body = text.isEmpty() ? copy.bytes() : text.toString().getBytes(Charset.forName(getCharacterEncoding()));
        Headers headers = ServletMessages.headers(this, body.length);
        if (isLeftToContainer) {
            return new Seen<>(Response.of(getStatus()), Set.of(Seen.Gap.ERROR_PAGE));
        }
        // The container discards the body of these responses.
        if (Answer.isBodiless(method, getStatus())) {
            return Seen.whole(Response.of(getStatus()).withHeaders(headers));
        }
        return copy.isGivenUp() || ServletMessages.isUnreadable(headers)
                ? new Seen<>(Response.of(getStatus(), headers, Seen.SOME_BODY), Set.of(Seen.Gap.BODY))
                : Seen.whole(Response.of(getStatus(), headers, body));
    }

    @Override
    public ServletOutputStream getOutputStream() throws IOException {
        ServletOutputStream real = super.getOutputStream();
        if (stream == null) {
            giveUpOnEvents();
            stream = new CopyingStream(real);
        }
        return stream;
    }

    @Override
    public PrintWriter getWriter() throws IOException {
        PrintWriter real = super.getWriter();
        if (writer == null) {
            giveUpOnEvents();
            writer = new PrintWriter(new CopyingWriter(real)) {
                /** A servlet uses this to detect that the client has disconnected. */
                @Override
                public boolean checkError() {
                    return real.checkError();
                }
            };
        }
        return writer;
    }

    @Override
    public void sendError(int status) throws IOException {
        super.sendError(status);
        isLeftToContainer = true;
    }

    @Override
    public void sendError(int status, String message) throws IOException {
        super.sendError(status, message);
        isLeftToContainer = true;
    }

    @Override
    public void sendRedirect(String location) throws IOException {
        super.sendRedirect(location);
        isLeftToContainer = true;
    }

    @Override
    public void reset() {
        super.reset();
        forget();
        stream = null;
        writer = null;
    }

    @Override
    public void resetBuffer() {
        super.resetBuffer();
        forget();
    }

    private void forget() {
        copy.clear();
        text.setLength(0);
    }

    /** An SSE stream may stay open for days, and its copy would stay in memory that long. */
    private void giveUpOnEvents() {
        if (getContentType() != null && getContentType().startsWith("text/event-stream")) {
            copy.giveUp();
        }
    }

    private final class CopyingStream extends ServletOutputStream {
        private final ServletOutputStream real;

        CopyingStream(ServletOutputStream real) {
            this.real = real;
        }

        @Override
        public void write(int one) throws IOException {
            copy.add(one);
            real.write(one);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            try {
                real.write(bytes, offset, length);
                copy.add(bytes, offset, length);
            } catch (IOException clientHasGone) {
                copy.giveUp();
                throw clientHasGone;
            }
        }

        /** Containers encode this differently, so the container does the encoding. */
        @Override
        public void print(@Nullable String string) throws IOException {
            real.print(string);
            byte[] bytes = String.valueOf(string).getBytes(ISO_8859_1);
            copy.add(bytes, 0, bytes.length);
            if (String.valueOf(string).chars().anyMatch(c -> c > '~')) {
                copy.giveUp();
            }
        }

        @Override
        public void flush() throws IOException {
            real.flush();
        }

        @Override
        public void close() throws IOException {
            real.close();
        }

        @Override
        public boolean isReady() {
            return real.isReady();
        }

        @Override
        public void setWriteListener(WriteListener listener) {
            real.setWriteListener(listener);
        }
    }

    private final class CopyingWriter extends Writer {
        private final PrintWriter real;

        CopyingWriter(PrintWriter real) {
            this.real = real;
        }

        @Override
        public void write(char[] chars, int offset, int length) {
            real.write(chars, offset, length);
            if (copy.isGivenUp() || length > limit - text.length()) {
                copy.giveUp();
                text.setLength(0);
                text.trimToSize();
            } else {
                text.append(chars, offset, length);
            }
        }

        @Override
        public void flush() {
            real.flush();
        }

        @Override
        public void close() {
            real.close();
        }
    }
}
