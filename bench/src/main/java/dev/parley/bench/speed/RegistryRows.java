package dev.parley.bench.speed;

import dev.parley.internal.project.ProjectContext;
import dev.parley.registry.internal.database.RegistryDatabase;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/**
 * A registry's response times as its data grows tenfold. A tenth can be fewer services or fewer versions of each, and each
 * hides another kind of slowness, so a row is compared with the faster of the two.
 */
final class RegistryRows {
    private static final int WARM_UP = 200;
    private static final int ROUNDS = 101;

    private RegistryRows() {}

    /** {@code PARLEY_BENCH_SERVICES} and {@code PARLEY_BENCH_VERSIONS} make a trial smaller. */
    static List<Row> all(Bench bench) throws Exception {
        Estate whole = new Estate(size("parley.bench.services", 1_000, 50), size("parley.bench.versions", 100, 20));
        List<Estate> estates = List.of(
                whole,
                new Estate(whole.services() / 10, whole.versions()),
                new Estate(whole.services(), whole.versions() / 10));
        try (EmbeddedPostgres postgres = EmbeddedPostgres.builder()
                .setDataDirectory(bench.scratch().resolve("postgres"))
                .setPGStartupWait(Duration.ofMinutes(1))
                .start()) {
            List<String> folders = new ArrayList<>();
            List<String> urls = new ArrayList<>();
            for (Estate estate : estates) {
                String name = "estate" + urls.size();
                execute(postgres, "CREATE SCHEMA " + name);
                folders.add(bench.scratch().resolve(name).toString());
                urls.add(postgres.getJdbcUrl("postgres", "postgres") + "&currentSchema=" + name);
                load(estate, bench.scratch().resolve(name), urls.get(urls.size() - 1));
            }
            // Autovacuum would do this by itself, and while the times are taken.
            execute(postgres, "VACUUM ANALYZE");
            List<Row> rows = new ArrayList<>(measure("SQLite", "--data", folders, estates));
            rows.addAll(measure("PostgreSQL", "--database", urls, estates));
            return rows;
        }
    }

    private static void load(Estate estate, Path folder, String url) {
        long start = System.nanoTime();
        try (RegistryDatabase sqlite = RegistryDatabase.openSqlite(folder);
                RegistryDatabase postgresql = RegistryDatabase.openPostgres(url, Optional.empty())) {
            Map<String, Long> counts = BulkLoad.of(estate, List.of(sqlite, postgresql));
            System.err.println("Loaded " + estate + " in " + TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start)
                    + " s: " + counts);
        }
    }

    private static List<Row> measure(String database, String flag, List<String> places, List<Estate> estates)
            throws Exception {
        try (ServedEstate whole = new ServedEstate(estates.get(0), flag, places.get(0));
                ServedEstate narrow = new ServedEstate(estates.get(1), flag, places.get(1));
                ServedEstate young = new ServedEstate(estates.get(2), flag, places.get(2))) {
            List<ServedEstate> servers = List.of(whole, narrow, young);
            return List.of(
                    row("Can-i-deploy by the client, " + database, servers, ServedEstate::askByClient),
                    row("Can-i-deploy by the REST API, " + database, servers, ServedEstate::askByApi),
                    row("A provider's fixtures, " + database, servers, ServedEstate::fetchFixtures),
                    row("The inbox, " + database, servers, ServedEstate::openInbox));
        }
    }

    private static Row row(String work, List<ServedEstate> servers, Consumer<ServedEstate> job) throws Exception {
        List<Callable<Double>> contenders = servers.stream()
                .<Callable<Double>>map(server -> () -> {
                    long start = System.nanoTime();
                    job.accept(server);
                    return (System.nanoTime() - start) / 1e6;
                })
                .toList();
        Bench.medians(WARM_UP, contenders);
        double[] times = Bench.medians(ROUNDS, contenders);
        int faster = times[1] < times[2] ? 1 : 2;
        return Row.atMost(
                2,
                work + ", " + servers.get(0).estate,
                times[0],
                servers.get(faster).estate.toString(),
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
