package dev.parley.bench.speed;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** The stand-alone mock. */
final class ServerRows {
    private static final int WARM_UP_SECONDS = 25;
    private static final int MEASURED_SECONDS = 5;
    private static final Map<String, String> SMALL_HEAP = Map.of("PARLEY_JAVA_OPTS", "-Xmx256m");

    private ServerRows() {}

    static List<Row> launch(Bench bench) throws Exception {
        String github = bench.realSpec("github.com/api.github.com.json");
        String stripe = bench.realSpec("stripe.com.json");
        double[] times = Bench.medians(
                5,
                List.of(
                        () -> untilServes(port -> bench.parleyMock(github, port), "/repos/a/b", "full_name"),
                        () -> untilServes(port -> bench.prism(github, port), "/repos/a/b", "full_name"),
                        () -> untilServes(port -> bench.parleyMock(stripe, port), "/v1/charges/ch_1", "amount"),
                        () -> untilServes(port -> bench.parleyMock(Bench.SMALL_SPEC, port), "/ships/42", "email")));
        return List.of(
                Row.atMost(1 / 3.0, "GitHub's spec, launch to first response", times[0], "Prism", times[1], "ms"),
                Row.atMost(2, "Stripe's spec, launch to first response", times[2], "a small spec", times[3], "ms"));
    }

    static List<Row> throughput(Bench bench) throws Exception {
        int parleyPort = Child.freePort();
        try (Child parley = Child.serving(bench.parleyMock(Bench.SMALL_SPEC, parleyPort), Map.of())) {
            Load onParley = warmedUp(parley, parleyPort);
            int wireMockPort = Child.freePort();
            try (Child wireMock = Child.serving(Bench.wireMock(Integer.toString(wireMockPort)), Map.of())) {
                Load onWireMock = warmedUp(wireMock, wireMockPort);
                int prismPort = Child.freePort();
                try (Child prism = Child.serving(bench.prism(Bench.SMALL_SPEC, prismPort), Map.of())) {
                    return compare(onParley, onWireMock, warmedUp(prism, prismPort));
                }
            }
        }
    }

    static List<Row> memory(Bench bench) throws Exception {
        int port = Child.freePort();
        try (Child parley = Child.serving(bench.parleyMock(Bench.SMALL_SPEC, port), SMALL_HEAP)) {
            parley.untilServes(url(port, "/ships/42"), "name");
            Load load = new Load(port);
            load.sendUpTo(100_000);
            double early = liveMegabytes(parley);
            load.sendUpTo(1_000_000);
            return List.of(Row.atMost(
                    1.1, "Live heap after a million requests", liveMegabytes(parley), "after 100,000", early, "MB"));
        }
    }

    static String url(int port, String path) {
        return "http://127.0.0.1:" + port + path;
    }

    private static List<Row> compare(Load... loads) throws Exception {
        double[] rates = Bench.medians(
                3,
                Stream.of(loads)
                        .<Callable<Double>>map(load -> () -> load.requestsPerSecond(MEASURED_SECONDS))
                        .toList());
        return List.of(
                Row.atLeast(0.8, "Requests a second, validated", rates[0], "WireMock, static", rates[1], "/s"),
                Row.atLeast(5, "Requests a second, validated", rates[0], "Prism", rates[2], "/s"));
    }

    private static Load warmedUp(Child server, int port) throws Exception {
        server.untilServes(url(port, "/ships/42"), "name");
        Load load = new Load(port);
        load.requestsPerSecond(WARM_UP_SECONDS);
        return load;
    }

    private static double untilServes(IntFunction<List<String>> command, String path, String expected)
            throws Exception {
        int port = Child.freePort();
        try (Child server = Child.serving(command.apply(port), SMALL_HEAP)) {
            return server.untilServes(url(port, path), expected);
        }
    }

    /** The last line of a class histogram has the objects and bytes that a full collection left. */
    private static double liveMegabytes(Child server) throws IOException {
        try (Child jcmd =
                Child.talking(List.of(Bench.jdkTool("jcmd"), Long.toString(server.pid()), "GC.class_histogram"))) {
            return Long.parseLong(jcmd.lineAfter("Total").strip().split("\\s+", -1)[1]) / 1e6;
        }
    }
}
