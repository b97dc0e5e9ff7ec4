package dev.parley.registry.internal;

import dev.parley.internal.text.Sha256Digest;
import dev.parley.registry.internal.database.RegistryDatabase;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;

/** The two databases, for tests. PostgreSQL is one real server for the whole run, with a schema for each use. */
public enum DatabaseEngine {
    SQLITE,
    POSTGRESQL;

    /** The same database for the same folder, and an empty one for a new folder. */
    public RegistryDatabase open(Path folder) {
        return this == SQLITE
                ? RegistryDatabase.openSqlite(folder, Clock.systemUTC())
                : RegistryDatabase.openPostgres(postgresUrl(folder), Optional.empty(), Clock.systemUTC());
    }

    public static String postgresUrl(Path folder) {
        String schema = "s" + Sha256Digest.hex(folder.toAbsolutePath().toString(), 16);
        try (Connection connection = Server.RUNNING.getPostgresDatabase().getConnection();
                Statement statement = connection.createStatement()) {
            statement.execute("CREATE SCHEMA IF NOT EXISTS " + schema);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
        return Server.RUNNING.getJdbcUrl("postgres", "postgres") + "&currentSchema=" + schema;
    }

    private static final class Server {
        static final EmbeddedPostgres RUNNING = start();

        private static EmbeddedPostgres start() {
            try {
                return EmbeddedPostgres.builder()
                        .setPGStartupWait(Duration.ofSeconds(60))
                        .start();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
