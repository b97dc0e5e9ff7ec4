package dev.parley.compatibility;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;

/** Starts a registry on a copy of a pinned database. */
final class PinnedDatabases {
    private PinnedDatabases() {}

    static EmbeddedPostgres startPostgres() throws IOException {
        return EmbeddedPostgres.builder()
                .setPGStartupWait(Duration.ofMinutes(1))
                .start();
    }

    static void serveSqlite(PinnedRelease release, Path scratch, StepRunner runner) throws Exception {
        Path data = release.copy("sqlite", scratch.resolve("data"));
        prepareWebhooks("jdbc:sqlite:" + data.resolve("parley.db"), runner);
        runner.serve("--data", data, false);
    }

    static void servePostgres(PinnedRelease release, EmbeddedPostgres postgres, StepRunner runner) throws Exception {
        String url = postgres.getJdbcUrl("postgres", "postgres");
        execute(url, Files.readString(release.file("postgres.sql")));
        prepareWebhooks(url, runner);
        runner.serve("--database", url, false);
    }

    /** Points the webhooks at this run's receiver, makes the pending delivery due, and the others too new to expire. */
    private static void prepareWebhooks(String url, StepRunner runner) throws SQLException {
        execute(url, "UPDATE webhooks SET url = 'http://" + runner.provider.host() + "/hook'");
        execute(url, "UPDATE deliveries SET due_at = 0 WHERE due_at IS NOT NULL");
        execute(
                url,
                "UPDATE deliveries SET ended_at = " + System.currentTimeMillis() * 1_000
                        + " WHERE ended_at IS NOT NULL");
    }

    private static void execute(String url, String sql) throws SQLException {
        try (Connection connection = DriverManager.getConnection(url);
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }
}
