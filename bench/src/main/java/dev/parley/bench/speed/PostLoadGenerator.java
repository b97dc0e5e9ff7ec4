package dev.parley.bench.speed;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.util.Collections;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;

/** Sends valid POSTs, each with a different body, over a few kept-alive connections to a server on loopback. */
final class PostLoadGenerator {
    private static final int CONNECTIONS = 8;

    private final int port;
    private final AtomicLong sent = new AtomicLong();

    PostLoadGenerator(int port) {
        this.port = port;
    }

    double requestsPerSecond(int seconds) throws Exception {
        long before = sent.get();
        long start = System.nanoTime();
        sendWhile(() -> System.nanoTime() - start < TimeUnit.SECONDS.toNanos(seconds));
        return (sent.get() - before) * 1e9 / (System.nanoTime() - start);
    }

    void sendUpTo(long total) throws Exception {
        sendWhile(() -> sent.get() < total);
    }

    private void sendWhile(BooleanSupplier shouldContinue) throws Exception {
        Callable<Boolean> connection = () -> send(shouldContinue);
        ExecutorService pool = Executors.newFixedThreadPool(CONNECTIONS);
        try {
            for (Future<Boolean> outcome : pool.invokeAll(Collections.nCopies(CONNECTIONS, connection))) {
                outcome.get();
            }
        } finally {
            pool.shutdown();
        }
    }

    private boolean send(BooleanSupplier shouldContinue) throws IOException {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
            socket.setTcpNoDelay(true);
            socket.setSoTimeout(30_000);
            InputStream in = new BufferedInputStream(socket.getInputStream());
            while (shouldContinue.getAsBoolean()) {
                String body = "{\"name\":\"Ship " + sent.incrementAndGet()
                        + "\",\"kind\":\"tug\",\"tags\":[\"red\",\"old\"]}";
                socket.getOutputStream()
                        .write(
                                ("POST /ships?notify=true HTTP/1.1\r\nHost: 127.0.0.1\r\nContent-Type: application/json\r\nContent-Length: "
                                                + body.length() + "\r\n\r\n" + body)
                                        .getBytes(UTF_8));
                skipResponse(in);
            }
        }
        return true;
    }

    private static void skipResponse(InputStream in) throws IOException {
        String status = line(in);
        if (!status.startsWith("HTTP/1.1 20")) {
            throw new IOException("The server responded with " + status);
        }
        int length = -1;
        for (String header = line(in); !header.isEmpty(); header = line(in)) {
            length = header.regionMatches(true, 0, "Content-Length:", 0, 15)
                    ? Integer.parseInt(header.substring(15).strip())
                    : length;
        }
        if (length >= 0) {
            in.skipNBytes(length);
            return;
        }
        while (length != 0) {
            length = Integer.parseInt(line(in), 16);
            in.skipNBytes(length + 2L);
        }
    }

    private static String line(InputStream in) throws IOException {
        StringBuilder line = new StringBuilder();
        for (int c = in.read(); c != '\n'; c = in.read()) {
            if (c < 0) {
                throw new EOFException("The server closed the connection");
            }
            line.append((char) c);
        }
        return line.toString().strip();
    }
}
