package dev.parley.registry.internal;

/**
 * How a registry runs.
 *
 * @param port 0 for any free one
 * @param requestsPerSecond what each key may send, over time
 */
public record Options(String host, int port, int requestsPerSecond) {
    /** On loopback, at any free port. */
    public static final Options LOCAL = new Options("127.0.0.1", 0, 1_000);
}
