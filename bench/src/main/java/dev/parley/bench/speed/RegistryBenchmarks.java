package dev.parley.bench.speed;

import dev.parley.internal.project.ProjectContext;
import dev.parley.registry.internal.database.RegistryDatabase;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/**
 * Measures a registry's response times when its data grows tenfold. The smaller registry can have fewer services or
 * fewer versions. Either alone could hide a slow query, so each row compares with the faster of the two.
 */
final class RegistryBenchmarks {
    private static final int WARM_UP = 200;
    private static final int ROUNDS = 101;

    private RegistryBenchmarks() {}

    /** {@code PARLEY_BENCH_SERVICES} and {@code PARLEY_BENCH_VERSIONS} reduce the size, for a quick run. */
    static List<SpeedTableRow> all(BenchHarness bench) throws Exception {
        GeneratedHistory whole =
                new GeneratedHistory(size("parley.bench.services", 1_000, 50), size("parley.bench.versions", 100, 20));
        List<GeneratedHistory> histories = List.of(
                whole,
                new GeneratedHistory(whole.services() / 10, whole.versions()),
                new GeneratedHistory(whole.services(), whole.versions() / 10));
        try (EmbeddedPostgres postgres = EmbeddedPostgres.builder()
                .setDataDirectory(bench.scratch().resolve("postgres"))
                .setPGStartupWait(Duration.ofMinutes(1))
                .start()) {
            List<String> folders = new ArrayList<>();
            List<String> urls = new ArrayList<>();
            for (GeneratedHistory history : histories) {
                String name = "history" + urls.size();
                execute(postgres, "CREATE SCHEMA " + name);
                folders.add(bench.scratch().resolve(name).toString());
                urls.add(postgres.getJdbcUrl("postgres", "postgres") + "&currentSchema=" + name);
                load(history, bench.scratch().resolve(name), urls.get(urls.size() - 1));
            }
            // Otherwise autovacuum would run during the measurements.
            execute(postgres, "VACUUM ANALYZE");
            List<SpeedTableRow> rows = new ArrayList<>(measure("SQLite", "--data", folders, histories));
            rows.addAll(measure("PostgreSQL", "--database", urls, histories));
            return rows;
        }
    }

    private static void load(GeneratedHistory history, Path folder, String url) {
        long start = System.nanoTime();
        try (RegistryDatabase sqlite = RegistryDatabase.openSqlite(folder, Clock.systemUTC());
                RegistryDatabase postgresql = RegistryDatabase.openPostgres(url, Optional.empty(), Clock.systemUTC())) {
            Map<String, Long> counts = HistoryLoader.of(history, List.of(sqlite, postgresql));
            System.err.println("Loaded " + history + " in " + TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start)
                    + " s: " + counts);
        }
    }

    private static List<SpeedTableRow> measure(
            String database, String flag, List<String> locations, List<GeneratedHistory> histories) throws Exception {
        try (RegistryProcess whole = new RegistryProcess(histories.get(0), flag, locations.get(0));
                RegistryProcess fewerServices = new RegistryProcess(histories.get(1), flag, locations.get(1));
                RegistryProcess fewerVersions = new RegistryProcess(histories.get(2), flag, locations.get(2))) {
            List<RegistryProcess> servers = List.of(whole, fewerServices, fewerVersions);
            return List.of(
                    row("Can-i-deploy by the client, " + database, servers, RegistryProcess::canIDeployByClient),
                    row("Can-i-deploy by the REST API, " + database, servers, RegistryProcess::canIDeployByApi),
                    row("A provider's fixtures, " + database, servers, RegistryProcess::fetchFixtures),
                    row("The inbox, " + database, servers, RegistryProcess::openInbox));
        }
    }

    private static SpeedTableRow row(String work, List<RegistryProcess> servers, Consumer<RegistryProcess> job)
            throws Exception {
        List<Callable<Double>> candidates = servers.stream()
                .<Callable<Double>>map(server -> () -> {
                    long start = System.nanoTime();
                    job.accept(server);
                    return (System.nanoTime() - start) / 1e6;
                })
                .toList();
        BenchHarness.medians(WARM_UP, candidates);
        double[] times = BenchHarness.medians(ROUNDS, candidates);
        int faster = times[1] < times[2] ? 1 : 2;
        return SpeedTableRow.atMost(
                2,
                work + ", " + servers.get(0).history,
                times[0],
                servers.get(faster).history.toString(),
                times[faster],
                "ms");
    }

    private static int size(String setting, int usual, int least) {
        return Math.max(
                least,
                ProjectContext.ofProcess().get(setting).map(Integer::parseInt).orElse(usual));
    }

    private static void execute(EmbeddedPostgres postgres, String sql) throws SQLException {
        try (Connection connection = postgres.getPostgresDatabase().getConnection();
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }
}
