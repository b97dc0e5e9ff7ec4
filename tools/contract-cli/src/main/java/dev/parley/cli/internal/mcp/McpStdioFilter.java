package dev.parley.cli.internal.mcp;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.parley.ParleyException;
import dev.parley.internal.InputLimits;
import dev.parley.internal.json.Json;
import dev.parley.internal.project.ProjectContext;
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
final class McpStdioFilter {
    private static final int DRAIN_TIMEOUT_SECONDS = 60;
    private static final String PARSE_ERROR_RESPONSE =
            "{\"jsonrpc\":\"2.0\",\"id\":null,\"error\":{\"code\":-32700,\"message\":\"A message is one line of JSON-RPC, of at most "
                    + McpCommand.MAX_MESSAGE_BYTES / InputLimits.MEGABYTE + " MB.\"}}\n";

    private final ProjectContext project;
    private final InputStream in;
    private final OutputStream out;
    private final Semaphore responses = new Semaphore(0);
    private final CountDownLatch end = new CountDownLatch(1);
    private int requestCount;
    private ByteArrayInputStream currentLine = new ByteArrayInputStream(new byte[0]);

    McpStdioFilter(InputStream in, OutputStream out, ProjectContext project) {
        this.project = project;
        this.in = new BufferedInputStream(in);
        this.out = out;
    }

    InputStream input() {
        return new InputStream() {
            @Override
            public int read() throws IOException {
                return hasMore() ? currentLine.read() : -1;
            }

            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
                return hasMore() ? currentLine.read(bytes, offset, length) : -1;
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
                responses.release((int) lines.lines().count());
            }
        };
    }

    void awaitEnd() throws InterruptedException {
        end.await();
    }

    private boolean hasMore() throws IOException {
        boolean hasMore = false;
        try {
            hasMore = currentLine.available() > 0 || nextMessage().isPresent();
            if (!hasMore && !responses.tryAcquire(requestCount, DRAIN_TIMEOUT_SECONDS, TimeUnit.SECONDS)) {
                project.warn("the input ended, and a request still has no response.");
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

    /** Waits for the next valid message, which {@link #input} then delivers. Empty at the end of the input. */
    Optional<JsonNode> nextMessage() throws IOException {
        for (Optional<String> text = readLine(); text.isPresent(); text = readLine()) {
            JsonNode message = parse(text.get());
            JsonNode id = message.path("id");
            boolean hasValidId = id.isMissingNode() || id.isTextual() || id.isInt();
            if (message.path("jsonrpc").isTextual() && message.path("method").isTextual() && hasValidId) {
                requestCount += message.has("id") ? 1 : 0;
                currentLine = new ByteArrayInputStream((Json.compact(message) + "\n").getBytes(UTF_8));
                return Optional.of(message);
            }
            if (!text.get().isBlank()) {
                send(PARSE_ERROR_RESPONSE);
            }
        }
        return Optional.empty();
    }

    /** A line above the size limit is truncated, so it then fails to parse as JSON. */
    private Optional<String> readLine() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        int next = in.read();
        for (; next >= 0 && next != '\n'; next = in.read()) {
            if (bytes.size() < McpCommand.MAX_MESSAGE_BYTES) {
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
