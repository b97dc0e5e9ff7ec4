package dev.parley.registry.internal.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.parley.ParleyException;
import dev.parley.internal.text.Sha256Digest;
import dev.parley.internal.text.TextFiles;
import dev.parley.internal.version.deployment.DeploymentRepository;
import dev.parley.registry.internal.DatabaseEngine;
import dev.parley.registry.internal.TestOptions;
import dev.parley.registry.internal.TestRegistry;
import dev.parley.registry.internal.access.SecretTokens;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.flywaydb.core.Flyway;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class DatabaseMigrationsTest {
    private static final List<String> FIRST_TABLES =
            List.of("documents", "changes", "access_keys", "sessions", "audit");

    @TempDir
    Path folder;

    private String url(DatabaseEngine engine) {
        return engine == DatabaseEngine.SQLITE
                ? "jdbc:sqlite:" + folder.resolve("parley.db")
                : DatabaseEngine.postgresUrl(folder);
    }

    @ParameterizedTest
    @EnumSource(DatabaseEngine.class)
    void aDatabaseOfTheFirstVersionKeepsEveryRowAndGainsWebhooks(DatabaseEngine engine) {
        atFirstVersion(engine);
        List<String> before = rows(engine, FIRST_TABLES);
        engine.open(folder).close();
        assertThat(rows(engine, FIRST_TABLES)).hasSize(5).isEqualTo(before);
        try (TestRegistry server = new TestRegistry(engine, folder, new TestOptions())) {
            assertThat(new DeploymentRepository(server.store("old-key"))
                            .environments()
                            .all())
                    .containsExactly("production");
            assertThat(server.store("old-key")
                            .client()
                            .get("/api/webhooks")
                            .path("items")
                            .isArray())
                    .isTrue();
        }
    }

    /** The second case would take a migration of this release, were it not refused first. */
    @ParameterizedTest
    @CsvSource({"SQLITE, true", "SQLITE, false", "POSTGRESQL, true", "POSTGRESQL, false"})
    void aDatabaseOfANewerVersionIsRefusedUntouched(DatabaseEngine engine, boolean hasAllOfThisRelease)
            throws IOException {
        atFirstVersion(engine);
        if (hasAllOfThisRelease) {
            engine.open(folder).close();
        }
        Jdbi.create(url(engine)).useHandle(handle -> handle.execute("""
                INSERT INTO parley_schema (installed_rank, version, description, type, script, checksum, installed_by, execution_time, success)
                VALUES (99, '99', 'later', 'SQL', 'V99__later.sql', 1, 'parley', 1, true)"""));
        List<String> tables =
                Stream.concat(FIRST_TABLES.stream(), Stream.of("parley_schema")).toList();
        List<String> before = rows(engine, tables);
        Map<Path, String> files = files();
        assertThatThrownBy(() -> engine.open(folder))
                .isInstanceOf(ParleyException.class)
                .hasMessageContainingAll("newer Parley", "version 99", "Upgrade");
        assertThat(files()).isEqualTo(files);
        assertThat(rows(engine, tables)).isEqualTo(before);
    }

    @ParameterizedTest
    @EnumSource(DatabaseEngine.class)
    void anotherProgramsDatabaseIsRefused(DatabaseEngine engine) {
        Jdbi.create(url(engine)).useHandle(handle -> handle.execute("CREATE TABLE invoices (id INTEGER)"));
        assertThatThrownBy(() -> engine.open(folder)).hasMessageContaining("not Parley's");
    }

    private void atFirstVersion(DatabaseEngine engine) {
        Flyway.configure()
                .dataSource(url(engine) + (engine == DatabaseEngine.SQLITE ? "?journal_mode=WAL" : ""), null, null)
                .locations("classpath:dev/parley/registry/migrations")
                .table("parley_schema")
                .placeholders(SqlDialect.valueOf(engine.name()).placeholders())
                .loggers("slf4j")
                .target("1")
                .load()
                .migrate();
        Jdbi.create(url(engine)).useHandle(handle -> {
            handle.execute(
                    "INSERT INTO documents VALUES ('_all/environments/names/production', '_all', 'environments', 'names', 'production', NULL, NULL, NULL, 'd', 39, ?)",
                    "{\"formatVersion\":1,\"name\":\"production\"}");
            handle.execute("INSERT INTO changes VALUES ('k1 change-1', 1, 1)");
            handle.execute(
                    "INSERT INTO access_keys VALUES ('k1', ?, 'admin', 'admin', '[]', 1, NULL)",
                    SecretTokens.hash("old-key"));
            handle.execute("INSERT INTO sessions VALUES ('h', 'k1', 1)");
            handle.execute(
                    "INSERT INTO audit (made_at, key_id, owner, action, service, subjects) VALUES (1, 'k1', 'admin', 'add-environment', '_all', '[]')");
        });
    }

    private List<String> rows(DatabaseEngine engine, List<String> tables) {
        return Jdbi.create(url(engine))
                .withHandle(handle -> tables.stream()
                        .flatMap(table -> handle.select("SELECT * FROM " + table).mapToMap().list().stream())
                        .map(String::valueOf)
                        .toList());
    }

    private Map<Path, String> files() throws IOException {
        try (Stream<Path> all = Files.list(folder)) {
            return all.collect(Collectors.toMap(
                    file -> file,
                    file -> Sha256Digest.hex(HexFormat.of().formatHex(TextFiles.readBytes(file, "")), 32)));
        }
    }
}
