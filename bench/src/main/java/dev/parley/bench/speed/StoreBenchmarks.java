package dev.parley.bench.speed;

import dev.parley.fixture.Fixtures;
import dev.parley.http.Request;
import dev.parley.mock.ApiMock;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Measures work that grows with the store. All fixtures belong to one operation, which is the worst case. */
final class StoreBenchmarks {
    private static final int FEW = 1_000;
    private static final int MANY = 10_000;

    private StoreBenchmarks() {}

    static List<SpeedTableRow> all(BenchHarness bench) throws Exception {
        fill(bench, FEW);
        fill(bench, MANY);
        List<SpeedTableRow> rows = new ArrayList<>(replay(bench));
        double[] lists = BenchHarness.medians(
                5, List.of(() -> work(bench, "list", MANY, ""), () -> work(bench, "list", FEW, "")));
        rows.add(SpeedTableRow.atMost(11, "List 10,000 fixtures", lists[0], "1,000", lists[1], "ms"));
        double[] tests = BenchHarness.medians(
                7,
                List.of(
                        () -> BenchHarness.untilFirstResponse(ConsumerTestBenchmarks.parleyTests(bench, "of-" + MANY)),
                        () -> BenchHarness.untilFirstResponse(
                                ConsumerTestBenchmarks.parleyTests(bench, "empty-" + System.nanoTime()))));
        rows.add(SpeedTableRow.atMost(
                1.2, "One consumer test, 10,000 fixtures stored", tests[0], "an empty store", tests[1], "ms"));
        return rows;
    }

    private static List<SpeedTableRow> replay(BenchHarness bench) throws Exception {
        int port = MeasuredProcess.freePort();
        String url = MockServerBenchmarks.url(port, "");
        try (MeasuredProcess provider =
                MeasuredProcess.serving(BenchHarness.wireMock(Integer.toString(port)), Map.of())) {
            provider.untilServes(url + "/ships/1", "name");
            new PostLoadGenerator(port).requestsPerSecond(10);
            double[] times = BenchHarness.medians(
                    5,
                    List.of(
                            () -> work(bench, "replay", FEW, url),
                            () -> work(bench, "bare", FEW, url),
                            () -> work(bench, "replay", MANY, url)));
            return List.of(
                    SpeedTableRow.atMost(
                            1.5, "Replay 1,000 fixtures", times[0], "the calls by bare OkHttp", times[1], "ms"),
                    SpeedTableRow.atMost(11, "Replay 10,000 fixtures", times[2], "1,000", times[0], "ms"));
        }
    }

    private static double work(BenchHarness bench, String job, int count, String url) throws IOException {
        return BenchHarness.result(BenchHarness.java(
                "bench", bench.store("of-" + count), StoreJobMain.class.getName(), job, Integer.toString(count), url));
    }

    private static void fill(BenchHarness bench, int count) {
        Path store = bench.scratch().resolve("of-" + count);
        try (ApiMock harbour = ApiMock.builder("harbour")
                .spec(BenchHarness.SMALL_SPEC)
                .consumer("bench")
                .setting("parley.store", store.toString())
                .start()) {
            for (int id = 1; id <= count; id++) {
                harbour.on("getShip").respond(200, Map.of("name", "Marta"));
                harbour.answer(Request.of("GET", "/ships/" + id));
                harbour.finish("Ships.gets" + id);
            }
        }
        Fixtures fixtures = Fixtures.open(store);
        fixtures.approve(fixtures.list(), "bench");
    }
}
