package dev.parley.cli.internal.mcp;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.parley.ParleyException;
import dev.parley.internal.Limits;
import dev.parley.internal.Warnings;
import dev.parley.internal.json.Json;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/**
 * Filters the standard streams between an MCP client and the SDK. The SDK stops at a line that is not a valid message,
 * and drops pending responses when the input ends. So this class responds to invalid lines itself, and delays the end
 * of input until every request has a response.
 */
final class Conversation {
    private static final int LAST_ANSWERS_SECONDS = 60;
    private static final String UNREADABLE =
            "{\"jsonrpc\":\"2.0\",\"id\":null,\"error\":{\"code\":-32700,\"message\":\"A message is one line of JSON-RPC, of at most "
                    + McpCommand.MESSAGE_BYTES / Limits.MEGABYTE + " MB.\"}}\n";

    private final InputStream in;
    private final OutputStream out;
    private final Semaphore answers = new Semaphore(0);
    private final CountDownLatch end = new CountDownLatch(1);
    private int requests;
    private ByteArrayInputStream line = new ByteArrayInputStream(new byte[0]);

    Conversation(InputStream in, OutputStream out) {
        this.in = new BufferedInputStream(in);
        this.out = out;
    }

    /** Waits for the first message and returns it without consuming it. Returns empty if the input ends first. */
    Optional<JsonNode> opening() throws IOException {
        return next();
    }

    InputStream input() {
        return new InputStream() {
            @Override
            public int read() throws IOException {
                return hasMore() ? line.read() : -1;
            }

            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
                return hasMore() ? line.read(bytes, offset, length) : -1;
            }
        };
    }

    OutputStream output() {
        return new ByteArrayOutputStream() {
            @Override
            public synchronized void flush() throws IOException {
                String lines = toString(UTF_8);
                reset();
                send(lines);
                answers.release((int) lines.lines().count());
            }
        };
    }

    void awaitEnd() throws InterruptedException {
        end.await();
    }

    private boolean hasMore() throws IOException {
        boolean hasMore = false;
        try {
            hasMore = line.available() > 0 || next().isPresent();
            if (!hasMore && !answers.tryAcquire(requests, LAST_ANSWERS_SECONDS, TimeUnit.SECONDS)) {
                Warnings.once("the input ended, and a request still has no response.");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            if (!hasMore) {
                end.countDown();
            }
        }
        return hasMore;
    }

    private Optional<JsonNode> next() throws IOException {
        for (Optional<String> text = readLine(); text.isPresent(); text = readLine()) {
            JsonNode message = parse(text.get());
            if (message.path("jsonrpc").isTextual()
                    && message.path("method").isTextual()
                    && (!message.has("id")
                            || message.path("id").isTextual()
                            || message.path("id").isInt())) {
                requests += message.has("id") ? 1 : 0;
                line = new ByteArrayInputStream((Json.compact(message) + "\n").getBytes(UTF_8));
                return Optional.of(message);
            }
            if (!text.get().isBlank()) {
                send(UNREADABLE);
            }
        }
        return Optional.empty();
    }

    /** A line above the size limit is truncated, so it then fails to parse as JSON. */
    private Optional<String> readLine() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        int next = in.read();
        for (; next >= 0 && next != '\n'; next = in.read()) {
            if (bytes.size() < McpCommand.MESSAGE_BYTES) {
                bytes.write(next);
            }
        }
        return next < 0 && bytes.size() == 0
                ? Optional.empty()
                : Optional.of(bytes.toString(UTF_8).replaceFirst("^\uFEFF", ""));
    }

    private synchronized void send(String lines) throws IOException {
        out.write(lines.getBytes(UTF_8));
        out.flush();
    }

    private static JsonNode parse(String text) {
        try {
            return Json.parse(text);
        } catch (ParleyException notJson) {
            return MissingNode.getInstance();
        }
    }
}
