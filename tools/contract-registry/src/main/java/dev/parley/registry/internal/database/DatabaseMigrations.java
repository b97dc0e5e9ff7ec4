package dev.parley.registry.internal.database;

import dev.parley.ParleyException;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.CoreErrorCode;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.MigrationInfo;

/** Migrates the database schema to the version of this release. */
final class DatabaseMigrations {
    private DatabaseMigrations() {}

    static void apply(DataSource source, SqlDialect dialect, String name) {
        Flyway flyway = Flyway.configure(DatabaseMigrations.class.getClassLoader())
                .dataSource(source)
                .locations("classpath:dev/parley/registry/migrations")
                .failOnMissingLocations(true)
                .table("parley_schema")
                .placeholders(dialect.placeholders())
                .loggers("slf4j")
                .load();
        try {
            rejectNewerSchema(flyway, name);
            flyway.migrate();
        } catch (FlywayException e) {
            String message = e.getErrorCode() == CoreErrorCode.NON_EMPTY_SCHEMA_WITHOUT_SCHEMA_HISTORY_TABLE
                    ? name
                            + " has tables that are not Parley's, and was not changed. Give Parley an empty database or schema."
                    : "Cannot prepare " + name + ": " + RegistryDatabase.safeMessage(e)
                            + ". Check that its user may create tables.";
            throw new ParleyException(message, e);
        }
    }

    private static void rejectNewerSchema(Flyway flyway, String name) {
        for (MigrationInfo migration : flyway.info().applied()) {
            if (!migration.getState().isResolved()) {
                throw new ParleyException(name + " was written by a newer Parley (schema version "
                        + migration.getVersion() + "), and was not changed. Upgrade Parley, or restore a backup.");
            }
        }
    }
}
