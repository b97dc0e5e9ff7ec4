package dev.parley.bench.speed;

import java.io.IOException;
import java.util.List;

/** What a consumer's test run waits for. */
final class TestRows {
    private TestRows() {}

    static List<Row> start(Bench bench) throws Exception {
        double[] times = Bench.medians(
                7,
                List.of(
                        () -> Bench.untilAnswered(
                                Bench.java("bench", bench.store("none"), ParleyFirstAnswer.class.getName())),
                        () -> Bench.untilAnswered(Bench.wireMock()),
                        () -> Bench.untilAnswered(parleyTests(bench, "first")),
                        () -> Bench.untilAnswered(pactTests(bench))));
        return List.of(
                Row.atMost(1.15, "New JVM to first response", times[0], "WireMock, one static stub", times[1], "ms"),
                Row.atMost(1, "New JVM to first response", times[0], "Pact JVM's first test", times[3], "ms"),
                Row.atMost(1, "New JVM to the end of the first JUnit test", times[2], "Pact JVM", times[3], "ms"));
    }

    static List<Row> further(Bench bench) throws Exception {
        double[] times = Bench.medians(
                3, List.of(() -> Bench.figure(parleyTests(bench, "further")), () -> Bench.figure(pactTests(bench))));
        return List.of(Row.atMost(1 / 50.0, "Each further test", times[0], "Pact JVM", times[1], "ms"));
    }

    static List<Row> validation() throws IOException {
        try (Child jmh = Child.talking(Bench.java("bench/validators", "org.openjdk.jmh.Main"))) {
            double parley = score(jmh.lineAfter("OneExchange.parley "));
            double peer = score(jmh.lineAfter("OneExchange.peer "));
            return List.of(
                    Row.atMost(1 / 5.0, "Validate one exchange", parley, "swagger-request-validator", peer, "µs"));
        }
    }

    static List<String> parleyTests(Bench bench, String store) throws IOException {
        return Bench.java(
                "bench",
                bench.store(store),
                "-Dparley.consumer=bench",
                TestClock.class.getName(),
                ParleyTests.class.getName());
    }

    private static List<String> pactTests(Bench bench) throws IOException {
        return Bench.java(
                "bench/pact",
                "-Dpact_do_not_track=true",
                "-Dpact.rootDir=" + bench.scratch().resolve("pacts"),
                TestClock.class.getName(),
                "dev.parley.bench.pact.PactTests");
    }

    /** A line of JMH's table goes on with the mode, the count and the score. */
    private static double score(String line) {
        return Double.parseDouble(line.strip().split("\\s+", -1)[2].replace(',', '.'));
    }
}
