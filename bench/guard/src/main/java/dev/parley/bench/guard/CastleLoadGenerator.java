package dev.parley.bench.guard;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;

/** Sends requests as fast as responses arrive, over plain sockets, so that the client uses little CPU. */
final class CastleLoadGenerator {
    private static final int CONNECTIONS = 8;
    private static final String CASTLE = "{\"name\":\"Chambord\",\"region\":\"Loire\",\"yearBuilt\":1519}";
    private static final String HEADERS =
            " HTTP/1.1\r\nHost: localhost\r\nUser-Agent: bench\r\nAccept: application/json\r\nAuthorization: Bearer token\r\n";
    private static final String LENGTH = "Content-Length: ";

    private CastleLoadGenerator() {}

    /** Returns the number of responses. Of every four requests, two get a castle, one lists ten and one creates one. */
    static long run(int port, String context, Duration time) throws InterruptedException, ExecutionException {
        String get = "GET " + context + "/castles/7" + HEADERS + "\r\n";
        String list = "GET " + context + "/castles?region=Loire&limit=10" + HEADERS + "\r\n";
        String post = "POST " + context + "/castles" + HEADERS + "Content-Type: application/json\r\n" + LENGTH
                + CASTLE.length() + "\r\n\r\n" + CASTLE;
        List<byte[]> mix = Stream.of(get, list, get, post)
                .map(text -> text.getBytes(UTF_8))
                .toList();
        long end = System.nanoTime() + time.toNanos();
        ExecutorService threads = Executors.newFixedThreadPool(CONNECTIONS);
        try {
            long responses = 0;
            for (Future<Integer> count : threads.invokeAll(
                    Collections.<Callable<Integer>>nCopies(CONNECTIONS, () -> sendUntil(port, mix, end)))) {
                responses += count.get();
            }
            return responses;
        } finally {
            threads.shutdown();
        }
    }

    private static int sendUntil(int port, List<byte[]> mix, long end) throws IOException {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
            socket.setTcpNoDelay(true);
            InputStream in = socket.getInputStream();
            byte[] buffer = new byte[8192];
            int count = 0;
            while (System.nanoTime() < end) {
                socket.getOutputStream().write(mix.get(count++ % mix.size()));
                readResponse(in, buffer);
            }
            return count;
        }
    }

    private static void readResponse(InputStream in, byte[] buffer) throws IOException {
        int size = 0;
        int totalSize = Integer.MAX_VALUE;
        while (size < totalSize) {
            int count = in.read(buffer, size, buffer.length - size);
            size += Math.max(0, count);
            String text = new String(buffer, 0, size, ISO_8859_1);
            int head = text.indexOf("\r\n\r\n");
            if (count < 0 || (head >= 0 && !text.startsWith("HTTP/1.1 20"))) {
                throw new IOException("The service did not respond with a success: " + text);
            }
            if (head >= 0) {
                int at = text.indexOf(LENGTH) + LENGTH.length();
                totalSize = head + 4 + Integer.parseInt(text, at, text.indexOf('\r', at), 10);
            }
        }
    }
}
