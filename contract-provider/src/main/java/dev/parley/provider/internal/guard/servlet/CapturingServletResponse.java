package dev.parley.provider.internal.guard.servlet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.parley.http.Headers;
import dev.parley.http.Response;
import dev.parley.internal.spec.DeclaredResponse;
import dev.parley.provider.internal.guard.CapturedHttpMessage;
import dev.parley.provider.internal.guard.CapturedHttpMessage.MissingPart;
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
final class CapturingServletResponse extends HttpServletResponseWrapper {
    private final int limit;
    private final BoundedBodyBuffer copy;
    private final StringBuilder text = new StringBuilder(0);
    private @Nullable ServletOutputStream stream;
    private @Nullable PrintWriter writer;
    private boolean isWrittenByContainer;

    CapturingServletResponse(HttpServletResponse response, int limit) {
        super(response);
        this.limit = limit;
        this.copy = new BoundedBodyBuffer(limit);
    }

    int bufferedBytes() {
        return copy.size() + text.length();
    }

    CapturedHttpMessage<Response> captured(String method) {
        byte[] body = text.isEmpty() ? copy.bytes() : text.toString().getBytes(Charset.forName(getCharacterEncoding()));
        Headers headers = ServletHeaderReader.headers(this, body.length);
        if (isWrittenByContainer) {
            return new CapturedHttpMessage<>(Response.of(getStatus()), Set.of(MissingPart.ERROR_PAGE));
        }
        // The container discards the body of these responses.
        if (DeclaredResponse.isBodiless(method, getStatus())) {
            return CapturedHttpMessage.complete(Response.of(getStatus()).withHeaders(headers));
        }
        return copy.isDiscarded() || ServletHeaderReader.hasUnsupportedEncoding(headers)
                ? CapturedHttpMessage.responseWithoutBody(getStatus(), headers)
                : CapturedHttpMessage.complete(Response.of(getStatus(), headers, body));
    }

    @Override
    public ServletOutputStream getOutputStream() throws IOException {
        ServletOutputStream delegate = super.getOutputStream();
        if (stream == null) {
            discardIfEventStream();
            stream = new CopyingStream(delegate);
        }
        return stream;
    }

    @Override
    public PrintWriter getWriter() throws IOException {
        PrintWriter delegate = super.getWriter();
        if (writer == null) {
            discardIfEventStream();
            writer = new PrintWriter(new CopyingWriter(delegate)) {
                /** A servlet uses this to detect that the client has disconnected. */
                @Override
                public boolean checkError() {
                    return delegate.checkError();
                }
            };
        }
        return writer;
    }

    @Override
    public void sendError(int status) throws IOException {
        super.sendError(status);
        isWrittenByContainer = true;
    }

    @Override
    public void sendError(int status, String message) throws IOException {
        super.sendError(status, message);
        isWrittenByContainer = true;
    }

    @Override
    public void sendRedirect(String location) throws IOException {
        super.sendRedirect(location);
        isWrittenByContainer = true;
    }

    @Override
    public void reset() {
        super.reset();
        clearCopy();
        stream = null;
        writer = null;
    }

    @Override
    public void resetBuffer() {
        super.resetBuffer();
        clearCopy();
    }

    private void clearCopy() {
        copy.clear();
        text.setLength(0);
    }

    /** An SSE stream may stay open for days, and its copy would stay in memory that long. */
    private void discardIfEventStream() {
        if (getContentType() != null && getContentType().startsWith("text/event-stream")) {
            copy.discard();
        }
    }

    private final class CopyingStream extends ServletOutputStream {
        private final ServletOutputStream delegate;

        CopyingStream(ServletOutputStream delegate) {
            this.delegate = delegate;
        }

        @Override
        public void write(int one) throws IOException {
            copy.add(one);
            delegate.write(one);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            try {
                delegate.write(bytes, offset, length);
                copy.add(bytes, offset, length);
            } catch (IOException disconnected) {
                copy.discard();
                throw disconnected;
            }
        }

        /** Containers encode this differently, so the container does the encoding. */
        @Override
        public void print(@Nullable String string) throws IOException {
            delegate.print(string);
            byte[] bytes = String.valueOf(string).getBytes(ISO_8859_1);
            copy.add(bytes, 0, bytes.length);
            if (String.valueOf(string).chars().anyMatch(c -> c > '~')) {
                copy.discard();
            }
        }

        @Override
        public void flush() throws IOException {
            delegate.flush();
        }

        @Override
        public void close() throws IOException {
            delegate.close();
        }

        @Override
        public boolean isReady() {
            return delegate.isReady();
        }

        @Override
        public void setWriteListener(WriteListener listener) {
            delegate.setWriteListener(listener);
        }
    }

    private final class CopyingWriter extends Writer {
        private final PrintWriter delegate;

        CopyingWriter(PrintWriter delegate) {
            this.delegate = delegate;
        }

        @Override
        public void write(char[] chars, int offset, int length) {
            delegate.write(chars, offset, length);
            if (copy.isDiscarded() || length > limit - text.length()) {
                copy.discard();
                text.setLength(0);
                text.trimToSize();
            } else {
                text.append(chars, offset, length);
            }
        }

        @Override
        public void flush() {
            delegate.flush();
        }

        @Override
        public void close() {
            delegate.close();
        }
    }
}
