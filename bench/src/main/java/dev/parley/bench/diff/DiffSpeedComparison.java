package dev.parley.bench.diff;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;

/**
 * Usage: {@code DiffSpeedComparison OLD NEW}, from the project's root. Times {@code parley diff} in 512 MB against
 * openapi-diff with the default heap, alternating in new JVMs. Exits with 1 unless Parley is three times as fast.
 */
public final class DiffSpeedComparison {
    private static final int RUNS = 3;
    private static final double WANTED = 3;
    private static final String PEER = "dev.parley.bench.openapidiff.OpenApiDiffMain";
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    private DiffSpeedComparison() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path peer = Path.of("bench/openapi-diff/target");
        if (arguments.length != 2 || !Files.exists(peer.resolve("classpath.txt"))) {
            System.err.println(
                    "Usage: DiffSpeedComparison OLD NEW, from the project's root, after `mvn -Pbench -DskipTests package`");
            System.exit(2);
        }
        String classPath = peer.resolve("classes")
                + File.pathSeparator
                + Files.readString(peer.resolve("classpath.txt")).strip();
        double[] ours = new double[RUNS];
        double[] theirs = new double[RUNS];
        for (int i = 0; i < RUNS; i++) {
            ours[i] = seconds("./parley", "diff", "--json", "--fail-on", "never", arguments[0], arguments[1]);
            theirs[i] = seconds(JAVA, "-cp", classPath, PEER, arguments[0], arguments[1]);
        }
        double parley = median("parley", ours);
        double ratio = median("openapi-diff", theirs) / parley;
        System.out.printf(Locale.ROOT, "parley is %.1f times as fast%n", ratio);
        System.exit(ratio >= WANTED ? 0 : 1);
    }

    private static double seconds(String... command) throws IOException, InterruptedException {
        ProcessBuilder process = new ProcessBuilder(command);
        process.environment().put("PARLEY_JAVA_OPTS", "-Xmx512m");
        long start = System.nanoTime();
        int status = process.redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start()
                .waitFor();
        if (status != 0) {
            throw new IOException("exit status " + status + " from " + String.join(" ", command));
        }
        return (System.nanoTime() - start) / 1e9;
    }

    private static double median(String name, double[] runs) {
        Arrays.sort(runs);
        System.out.printf(
                Locale.ROOT, "%-13s median %.2f s (%.2f to %.2f)%n", name, runs[RUNS / 2], runs[0], runs[RUNS - 1]);
        return runs[RUNS / 2];
    }
}
