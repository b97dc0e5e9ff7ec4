package dev.parley.bench.speed;

import dev.parley.fixture.Fixtures;
import dev.parley.http.Request;
import dev.parley.mock.ApiMock;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Work that grows with the store. All fixtures are of one operation, which is the hardest case. */
final class StoreRows {
    private static final int FEW = 1_000;
    private static final int MANY = 10_000;

    private StoreRows() {}

    static List<Row> all(Bench bench) throws Exception {
        fill(bench, FEW);
        fill(bench, MANY);
        List<Row> rows = new ArrayList<>(replay(bench));
        double[] lists =
                Bench.medians(5, List.of(() -> work(bench, "list", MANY, ""), () -> work(bench, "list", FEW, "")));
        rows.add(Row.atMost(11, "List 10,000 fixtures", lists[0], "1,000", lists[1], "ms"));
        double[] tests = Bench.medians(
                7,
                List.of(
                        () -> Bench.untilAnswered(TestRows.parleyTests(bench, "of-" + MANY)),
                        () -> Bench.untilAnswered(TestRows.parleyTests(bench, "empty-" + System.nanoTime()))));
        rows.add(Row.atMost(
                1.2, "One consumer test, 10,000 fixtures stored", tests[0], "an empty store", tests[1], "ms"));
        return rows;
    }

    private static List<Row> replay(Bench bench) throws Exception {
        int port = Child.freePort();
        String url = ServerRows.url(port, "");
        try (Child provider = Child.serving(Bench.wireMock(Integer.toString(port)), Map.of())) {
            provider.untilServes(url + "/ships/1", "name");
            new Load(port).requestsPerSecond(10);
            double[] times = Bench.medians(
                    5,
                    List.of(
                            () -> work(bench, "replay", FEW, url),
                            () -> work(bench, "bare", FEW, url),
                            () -> work(bench, "replay", MANY, url)));
            return List.of(
                    Row.atMost(1.5, "Replay 1,000 fixtures", times[0], "the calls by bare OkHttp", times[1], "ms"),
                    Row.atMost(11, "Replay 10,000 fixtures", times[2], "1,000", times[0], "ms"));
        }
    }

    private static double work(Bench bench, String job, int count, String url) throws IOException {
        return Bench.figure(Bench.java(
                "bench", bench.store("of-" + count), StoreWork.class.getName(), job, Integer.toString(count), url));
    }

    private static void fill(Bench bench, int count) {
        Path store = bench.scratch().resolve("of-" + count);
        try (ApiMock harbour = ApiMock.builder("harbour")
                .spec(Bench.SMALL_SPEC)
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
