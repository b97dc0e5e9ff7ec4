package dev.parley.bench.speed;

import java.io.IOException;
import java.util.List;

/** Measures what a consumer's tests wait for: the first response, each later test, and validation. */
final class ConsumerTestBenchmarks {
    private ConsumerTestBenchmarks() {}

    static List<SpeedTableRow> start(BenchHarness bench) throws Exception {
        double[] times = BenchHarness.medians(
                7,
                List.of(
                        () -> BenchHarness.untilFirstResponse(
                                BenchHarness.java("bench", bench.store("none"), ParleyFirstResponse.class.getName())),
                        () -> BenchHarness.untilFirstResponse(BenchHarness.wireMock()),
                        () -> BenchHarness.untilFirstResponse(parleyTests(bench, "first")),
                        () -> BenchHarness.untilFirstResponse(pactTests(bench))));
        return List.of(
                SpeedTableRow.atMost(
                        1.15, "New JVM to first response", times[0], "WireMock, one static stub", times[1], "ms"),
                SpeedTableRow.atMost(1, "New JVM to first response", times[0], "Pact JVM's first test", times[3], "ms"),
                SpeedTableRow.atMost(
                        1, "New JVM to the end of the first JUnit test", times[2], "Pact JVM", times[3], "ms"));
    }

    static List<SpeedTableRow> laterTests(BenchHarness bench) throws Exception {
        double[] times = BenchHarness.medians(
                3,
                List.of(
                        () -> BenchHarness.result(parleyTests(bench, "further")),
                        () -> BenchHarness.result(pactTests(bench))));
        return List.of(SpeedTableRow.atMost(1 / 50.0, "Each further test", times[0], "Pact JVM", times[1], "ms"));
    }

    static List<SpeedTableRow> validation() throws IOException {
        try (MeasuredProcess jmh =
                MeasuredProcess.withOutput(BenchHarness.java("bench/validators", "org.openjdk.jmh.Main"))) {
            double parley = score(jmh.lineAfter("ValidatorBenchmark.parley "));
            double peer = score(jmh.lineAfter("ValidatorBenchmark.peer "));
            return List.of(SpeedTableRow.atMost(
                    1 / 5.0, "Validate one exchange", parley, "swagger-request-validator", peer, "µs"));
        }
    }

    static List<String> parleyTests(BenchHarness bench, String store) throws IOException {
        return BenchHarness.java(
                "bench",
                bench.store(store),
                "-Dparley.consumer=bench",
                JUnitTestTimer.class.getName(),
                ParleyConsumerTests.class.getName());
    }

    private static List<String> pactTests(BenchHarness bench) throws IOException {
        return BenchHarness.java(
                "bench/pact",
                "-Dpact_do_not_track=true",
                "-Dpact.rootDir=" + bench.scratch().resolve("pacts"),
                JUnitTestTimer.class.getName(),
                "dev.parley.bench.pact.PactConsumerTests");
    }

    /** After the name, a line of JMH's table has the mode, the count and the score. */
    private static double score(String line) {
        return Double.parseDouble(line.strip().split("\\s+", -1)[2].replace(',', '.'));
    }
}
