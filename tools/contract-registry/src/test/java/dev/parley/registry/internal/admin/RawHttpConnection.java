package dev.parley.registry.internal.admin;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;

/** A socket to a test's registry, for requests that are slow or malformed. */
public final class RawHttpConnection implements AutoCloseable {
    private final Socket socket;

    public RawHttpConnection(String url) throws IOException {
        socket = new Socket(InetAddress.getLoopbackAddress(), URI.create(url).getPort());
        socket.setSoTimeout(60_000);
        socket.setTcpNoDelay(true);
    }

    /** The whole answer to a request without a body. */
    public static String ask(String url, String methodAndTarget, String token) {
        try (RawHttpConnection wire = new RawHttpConnection(url)) {
            wire.send(head(methodAndTarget, token) + "\r\n");
            return wire.rest();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String head(String methodAndTarget, String token) {
        return methodAndTarget + " HTTP/1.1\r\nHost: registry\r\nConnection: close\r\n"
                + (token.isEmpty() ? "" : "Authorization: Bearer " + token + "\r\n");
    }

    public void send(String text) throws IOException {
        socket.getOutputStream().write(text.getBytes(UTF_8));
    }

    /** Sends a character every few milliseconds, and returns whether the server let it finish. */
    public boolean dribble(String text) throws InterruptedException {
        try {
            for (int i = 0; i < text.length(); i++) {
                send(text.substring(i, i + 1));
                Thread.sleep(20);
            }
            return true;
        } catch (IOException cutOff) {
            return false;
        }
    }

    public String next(int bytes) throws IOException {
        return new String(socket.getInputStream().readNBytes(bytes), UTF_8);
    }

    public String rest() throws IOException {
        return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
