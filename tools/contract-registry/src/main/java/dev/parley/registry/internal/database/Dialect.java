package dev.parley.registry.internal.database;

import com.zaxxer.hikari.HikariConfig;
import java.util.Map;
import org.jdbi.v3.core.Handle;

/** All that differs between the two databases. A commit is on disk before it returns, on both. */
enum Dialect {
    SQLITE(Map.of("sorted", "TEXT", "serial", "INTEGER PRIMARY KEY AUTOINCREMENT")) {
        @Override
        void configure(HikariConfig pool) {
            pool.addDataSourceProperty("journal_mode", "WAL");
            pool.addDataSourceProperty("synchronous", "FULL");
            pool.addDataSourceProperty("foreign_keys", "true");
            pool.addDataSourceProperty("busy_timeout", "30000");
            pool.addDataSourceProperty("transaction_mode", "IMMEDIATE");
        }

        @Override
        void lock(Handle transaction) {
            // An immediate transaction has the lock from its start.
        }
    },
    POSTGRESQL(Map.of("sorted", "TEXT COLLATE \"C\"", "serial", "BIGINT GENERATED ALWAYS AS IDENTITY PRIMARY KEY")) {
        @Override
        void configure(HikariConfig pool) {
            pool.setTransactionIsolation("TRANSACTION_READ_COMMITTED");
            // A server that is cut off in a transaction must not keep the others waiting for good.
            pool.setConnectionInitSql(
                    "SET lock_timeout = '30s'; SET idle_in_transaction_session_timeout = '60s';"
                            + " SELECT set_config('synchronous_commit', 'on', false) WHERE current_setting('synchronous_commit') = 'off'");
            pool.addDataSourceProperty("ApplicationName", "parley");
            pool.addDataSourceProperty("tcpKeepAlive", "true");
        }

        @Override
        void lock(Handle transaction) {
            transaction.execute("SELECT pg_advisory_xact_lock(hashtext('parley'), hashtext(current_schema()))");
        }
    };

    @SuppressWarnings("ImmutableEnumChecker") // It comes from Map.of.
    final Map<String, String> placeholders;

    Dialect(Map<String, String> placeholders) {
        this.placeholders = placeholders;
    }

    abstract void configure(HikariConfig pool);

    /** Waits until the transaction is the only writer, among all servers. */
    abstract void lock(Handle transaction);
}
