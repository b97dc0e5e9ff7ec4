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
final class MeasuredProcess implements AutoCloseable {
    private static final int TIMEOUT_SECONDS = 60;

    private final long start = System.nanoTime();
    private final Process process;

    private MeasuredProcess(ProcessBuilder builder) throws IOException {
        process = builder.start();
    }

    /** A process whose output the harness reads. */
    static MeasuredProcess withOutput(List<String> command) throws IOException {
        return new MeasuredProcess(new ProcessBuilder(command).redirectErrorStream(true));
    }

    static MeasuredProcess serving(List<String> command, Map<String, String> environment) throws IOException {
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(ProcessBuilder.Redirect.DISCARD);
        builder.environment().putAll(environment);
        return new MeasuredProcess(builder);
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
    double untilFirstResponse() throws IOException {
        lineAfter(OutputMarkers.RESPONDED);
        return elapsed();
    }

    double result() throws IOException {
        return Double.parseDouble(lineAfter(OutputMarkers.RESULT));
    }

    /** The milliseconds from its launch until it responds at this URL. */
    double untilServes(String url, String expected) throws InterruptedException {
        while (process.isAlive() && elapsed() < TIMEOUT_SECONDS * 1000) {
            try {
                BenchHttpClient.get(url, expected);
                return elapsed();
            } catch (IOException notListening) {
                Thread.sleep(10);
            }
        }
        throw new IllegalStateException("No response from " + url);
    }

    /** Returns the rest of the next output line that starts with the prefix. */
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
