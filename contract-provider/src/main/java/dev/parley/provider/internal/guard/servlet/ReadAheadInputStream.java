package dev.parley.provider.internal.guard.servlet;

import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Gives the application the bytes that the guard read ahead, then the rest. It copies all that the client sends. */
final class ReadAheadInputStream extends ServletInputStream {
    private final HttpServletRequest request;
    private final ServletInputStream delegate;
    private final BoundedBodyBuffer copy;
    private ByteArrayInputStream buffered = new ByteArrayInputStream(new byte[0]);
    private volatile boolean hasReachedEnd;
    private boolean isFullyBuffered;
    private @Nullable IOException failure;
    private volatile @Nullable ReadAheadListener readAheadListener;

    ReadAheadInputStream(HttpServletRequest request, BoundedBodyBuffer copy) throws IOException {
        this.request = request;
        this.delegate = request.getInputStream();
        this.copy = copy;
    }

    /** If reading fails, the exception is thrown later, when the application reaches the same position. */
    void readAhead(int maxBytes) {
        ByteArrayOutputStream read = new ByteArrayOutputStream(Math.min(maxBytes, 8192));
        byte[] buffer = new byte[Math.min(maxBytes, 8192)];
        try {
            while (!hasReachedEnd && read.size() < maxBytes) {
                read.write(buffer, 0, Math.max(0, read(buffer, 0, Math.min(buffer.length, maxBytes - read.size()))));
            }
        } catch (IOException e) {
            failure = e;
        }
        buffered = new ByteArrayInputStream(read.toByteArray());
        isFullyBuffered = hasReachedEnd || read.size() == request.getContentLengthLong();
    }

    /** Serves these bytes instead of a body that the container has already consumed. */
    void replaceBody(byte[] body) {
        buffered = new ByteArrayInputStream(body);
        isFullyBuffered = true;
    }

    boolean hasReachedEnd() {
        return hasReachedEnd;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 1 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        if (buffered.available() > 0) {
            int count = buffered.read(buffer, offset, length);
            ReadAheadListener current = readAheadListener;
            if (current != null && buffered.available() == 0) {
                current.onBufferDrained();
            }
            return count;
        }
        if (failure != null) {
            throw failure;
        }
        int count = isFullyBuffered ? -1 : delegate.read(buffer, offset, length);
        copy.add(buffer, offset, count);
        hasReachedEnd = count < 0;
        return count;
    }

    @Override
    public int available() throws IOException {
        return buffered.available() > 0 || isFullyBuffered ? buffered.available() : delegate.available();
    }

    @Override
    public boolean isFinished() {
        return buffered.available() == 0 && (isFullyBuffered || delegate.isFinished());
    }

    @Override
    public boolean isReady() {
        return buffered.available() > 0 || (!isFullyBuffered && delegate.isReady());
    }

    @Override
    public void setReadListener(ReadListener listener) {
        if (buffered.available() == 0) {
            delegate.setReadListener(listener);
            return;
        }
        ReadAheadListener wrapper =
                new ReadAheadListener(listener, request.getAsyncContext(), () -> buffered.available() > 0);
        readAheadListener = wrapper;
        delegate.setReadListener(wrapper);
        if (isFullyBuffered) {
            wrapper.notifyEndAsync();
        }
    }

    @Override
    public void close() throws IOException {
        delegate.close();
    }
}
