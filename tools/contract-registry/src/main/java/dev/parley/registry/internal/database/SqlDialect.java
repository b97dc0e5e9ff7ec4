package dev.parley.registry.internal.database;

import com.zaxxer.hikari.HikariConfig;
import java.util.Map;
import org.jdbi.v3.core.Handle;

/** The differences between SQLite and PostgreSQL. On both, a commit is on disk before it returns. */
enum SqlDialect {
    SQLITE,
    POSTGRESQL;

    /** The column types that the migrations name. */
    Map<String, String> placeholders() {
        return this == SQLITE
                ? Map.of("sorted", "TEXT", "serial", "INTEGER PRIMARY KEY AUTOINCREMENT")
                : Map.of("sorted", "TEXT COLLATE \"C\"", "serial", "BIGINT GENERATED ALWAYS AS IDENTITY PRIMARY KEY");
    }

    void configure(HikariConfig pool) {
        if (this == SQLITE) {
            pool.addDataSourceProperty("journal_mode", "WAL");
            pool.addDataSourceProperty("synchronous", "FULL");
            pool.addDataSourceProperty("foreign_keys", "true");
            pool.addDataSourceProperty("busy_timeout", "30000");
            pool.addDataSourceProperty("transaction_mode", "IMMEDIATE");
        } else {
            pool.setTransactionIsolation("TRANSACTION_READ_COMMITTED");
            // A server that loses its connection during a transaction must not block the other servers forever.
            pool.setConnectionInitSql(
                    "SET lock_timeout = '30s'; SET idle_in_transaction_session_timeout = '60s';"
                            + " SELECT set_config('synchronous_commit', 'on', false) WHERE current_setting('synchronous_commit') = 'off'");
            pool.addDataSourceProperty("ApplicationName", "parley");
            pool.addDataSourceProperty("tcpKeepAlive", "true");
        }
    }

    /** Waits until this transaction is the only writer across all servers. In SQLite, an IMMEDIATE one already is. */
    void lock(Handle transaction) {
        if (this == POSTGRESQL) {
            transaction.execute("SELECT pg_advisory_xact_lock(hashtext('parley'), hashtext(current_schema()))");
        }
    }
}
