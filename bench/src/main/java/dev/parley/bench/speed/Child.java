package dev.parley.bench.speed;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** A measured process. Closing it kills it. */
final class Child implements AutoCloseable {
    private static final int PATIENCE_SECONDS = 60;

    private final long start = System.nanoTime();
    private final Process process;

    private Child(ProcessBuilder builder) throws IOException {
        process = builder.start();
    }

    /** A process whose output the harness reads. */
    static Child talking(List<String> command) throws IOException {
        return new Child(new ProcessBuilder(command).redirectErrorStream(true));
    }

    static Child serving(List<String> command, Map<String, String> environment) throws IOException {
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(ProcessBuilder.Redirect.DISCARD);
        builder.environment().putAll(environment);
        return new Child(builder);
    }

    static int freePort() throws IOException {
        try (ServerSocket probe = new ServerSocket(0, 0, InetAddress.getLoopbackAddress())) {
            return probe.getLocalPort();
        }
    }

    long pid() {
        return process.pid();
    }

    /** The milliseconds from its launch until it reports a response. */
    double untilAnswered() throws IOException {
        lineAfter(Lines.ANSWERED);
        return elapsed();
    }

    double figure() throws IOException {
        return Double.parseDouble(lineAfter(Lines.FIGURE));
    }

    /** The milliseconds from its launch until it responds at this URL. */
    double untilServes(String url, String expected) throws InterruptedException {
        while (process.isAlive() && elapsed() < PATIENCE_SECONDS * 1000) {
            try {
                Client.get(url, expected);
                return elapsed();
            } catch (IOException notListening) {
                Thread.sleep(10);
            }
        }
        throw new IllegalStateException("No answer from " + url);
    }

    /** The rest of the next line that starts with this. */
    String lineAfter(String prefix) throws IOException {
        StringJoiner others = new StringJoiner("\n");
        BufferedReader output = process.inputReader(UTF_8);
        for (String line = output.readLine(); line != null; line = output.readLine()) {
            if (line.startsWith(prefix)) {
                return line.substring(prefix.length());
            }
            others.add(line);
        }
        throw new IllegalStateException("A measured process failed:\n" + others);
    }

    private double elapsed() {
        return (System.nanoTime() - start) / 1e6;
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
