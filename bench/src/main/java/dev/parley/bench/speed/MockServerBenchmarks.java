package dev.parley.bench.speed;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** Measures the launch time, throughput and memory of {@code parley mock}. */
final class MockServerBenchmarks {
    private static final int WARM_UP_SECONDS = 25;
    private static final int MEASURED_SECONDS = 5;
    private static final Map<String, String> SMALL_HEAP = Map.of("PARLEY_JAVA_OPTS", "-Xmx256m");

    private MockServerBenchmarks() {}

    static List<SpeedTableRow> launch(BenchHarness bench) throws Exception {
        String github = bench.realSpec("github.com/api.github.com.json");
        String stripe = bench.realSpec("stripe.com.json");
        double[] times = BenchHarness.medians(
                5,
                List.of(
                        () -> untilServes(port -> bench.parleyMock(github, port), "/repos/a/b", "full_name"),
                        () -> untilServes(port -> bench.prism(github, port), "/repos/a/b", "full_name"),
                        () -> untilServes(port -> bench.parleyMock(stripe, port), "/v1/charges/ch_1", "amount"),
                        () -> untilServes(
                                port -> bench.parleyMock(BenchHarness.SMALL_SPEC, port), "/ships/42", "email")));
        return List.of(
                SpeedTableRow.atMost(
                        1 / 3.0, "GitHub's spec, launch to first response", times[0], "Prism", times[1], "ms"),
                SpeedTableRow.atMost(
                        2, "Stripe's spec, launch to first response", times[2], "a small spec", times[3], "ms"));
    }

    static List<SpeedTableRow> throughput(BenchHarness bench) throws Exception {
        int parleyPort = MeasuredProcess.freePort();
        try (MeasuredProcess parley =
                MeasuredProcess.serving(bench.parleyMock(BenchHarness.SMALL_SPEC, parleyPort), Map.of())) {
            PostLoadGenerator onParley = warmedUp(parley, parleyPort);
            int wireMockPort = MeasuredProcess.freePort();
            try (MeasuredProcess wireMock =
                    MeasuredProcess.serving(BenchHarness.wireMock(Integer.toString(wireMockPort)), Map.of())) {
                PostLoadGenerator onWireMock = warmedUp(wireMock, wireMockPort);
                int prismPort = MeasuredProcess.freePort();
                try (MeasuredProcess prism =
                        MeasuredProcess.serving(bench.prism(BenchHarness.SMALL_SPEC, prismPort), Map.of())) {
                    return compare(onParley, onWireMock, warmedUp(prism, prismPort));
                }
            }
        }
    }

    static List<SpeedTableRow> memory(BenchHarness bench) throws Exception {
        int port = MeasuredProcess.freePort();
        try (MeasuredProcess parley =
                MeasuredProcess.serving(bench.parleyMock(BenchHarness.SMALL_SPEC, port), SMALL_HEAP)) {
            parley.untilServes(url(port, "/ships/42"), "name");
            PostLoadGenerator load = new PostLoadGenerator(port);
            load.sendUpTo(100_000);
            double early = liveMegabytes(parley);
            load.sendUpTo(1_000_000);
            return List.of(SpeedTableRow.atMost(
                    1.1, "Live heap after a million requests", liveMegabytes(parley), "after 100,000", early, "MB"));
        }
    }

    static String url(int port, String path) {
        return "http://127.0.0.1:" + port + path;
    }

    private static List<SpeedTableRow> compare(PostLoadGenerator... loads) throws Exception {
        double[] rates = BenchHarness.medians(
                3,
                Stream.of(loads)
                        .<Callable<Double>>map(load -> () -> load.requestsPerSecond(MEASURED_SECONDS))
                        .toList());
        return List.of(
                SpeedTableRow.atLeast(
                        0.8, "Requests a second, validated", rates[0], "WireMock, static", rates[1], "/s"),
                SpeedTableRow.atLeast(5, "Requests a second, validated", rates[0], "Prism", rates[2], "/s"));
    }

    private static PostLoadGenerator warmedUp(MeasuredProcess server, int port) throws Exception {
        server.untilServes(url(port, "/ships/42"), "name");
        PostLoadGenerator load = new PostLoadGenerator(port);
        load.requestsPerSecond(WARM_UP_SECONDS);
        return load;
    }

    private static double untilServes(IntFunction<List<String>> command, String path, String expected)
            throws Exception {
        int port = MeasuredProcess.freePort();
        try (MeasuredProcess server = MeasuredProcess.serving(command.apply(port), SMALL_HEAP)) {
            return server.untilServes(url(port, path), expected);
        }
    }

    /** The last line of a class histogram has the objects and bytes that a full collection left. */
    private static double liveMegabytes(MeasuredProcess server) throws IOException {
        try (MeasuredProcess jcmd = MeasuredProcess.withOutput(
                List.of(BenchHarness.jdkTool("jcmd"), Long.toString(server.pid()), "GC.class_histogram"))) {
            return Long.parseLong(jcmd.lineAfter("Total").strip().split("\\s+", -1)[1]) / 1e6;
        }
    }
}
