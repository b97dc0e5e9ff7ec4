package dev.parley.provider.internal.guard;

import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Gives the application the bytes that the guard read ahead and then the rest of the body, and copies everything that
 * the client sends.
 */
final class ReplayedInput extends ServletInputStream {
    private final HttpServletRequest request;
    private final ServletInputStream real;
    private final BodyCopy copy;
    private ByteArrayInputStream ahead = new ByteArrayInputStream(new byte[0]);
    private volatile boolean sawEnd;
    private boolean isAllAhead;
    private @Nullable IOException failure;
    private volatile @Nullable Relay relay;

    ReplayedInput(HttpServletRequest request, BodyCopy copy) throws IOException {
        this.request = request;
        this.real = request.getInputStream();
        this.copy = copy;
    }

    /** If reading fails, the exception is thrown later, when the application reaches the same position. */
    void readAhead(int most) {
        ByteArrayOutputStream read = new ByteArrayOutputStream(Math.min(most, 8192));
        byte[] buffer = new byte[Math.min(most, 8192)];
        try {
            while (!sawEnd && read.size() < most) {
                read.write(buffer, 0, Math.max(0, read(buffer, 0, Math.min(buffer.length, most - read.size()))));
            }
        } catch (IOException e) {
            failure = e;
        }
        ahead = new ByteArrayInputStream(read.toByteArray());
        isAllAhead = sawEnd || read.size() == request.getContentLengthLong();
    }

    /** Serves these bytes instead of a body that the container has already consumed. */
    void serve(byte[] body) {
        ahead = new ByteArrayInputStream(body);
        isAllAhead = true;
    }

    boolean sawEnd() {
        return sawEnd;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 1 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        if (ahead.available() > 0) {
            int count = ahead.read(buffer, offset, length);
            Relay waiting = relay;
            if (waiting != null && ahead.available() == 0) {
                waiting.drained();
            }
            return count;
        }
        if (failure != null) {
            throw failure;
        }
        int count = isAllAhead ? -1 : real.read(buffer, offset, length);
        copy.add(buffer, offset, count);
        sawEnd = count < 0;
        return count;
    }

    @Override
    public int available() throws IOException {
        return ahead.available() > 0 || isAllAhead ? ahead.available() : real.available();
    }

    @Override
    public boolean isFinished() {
        return ahead.available() == 0 && (isAllAhead || real.isFinished());
    }

    @Override
    public boolean isReady() {
        return ahead.available() > 0 || (!isAllAhead && real.isReady());
    }

    @Override
    public void setReadListener(ReadListener listener) {
        if (ahead.available() == 0) {
            real.setReadListener(listener);
            return;
        }
        Relay made = new Relay(listener, request.getAsyncContext(), () -> ahead.available() > 0);
        relay = made;
        real.setReadListener(made);
        if (isAllAhead) {
            made.endLater();
        }
    }

    @Override
    public void close() throws IOException {
        real.close();
    }
}
