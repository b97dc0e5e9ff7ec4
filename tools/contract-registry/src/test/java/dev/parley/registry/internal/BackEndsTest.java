package dev.parley.registry.internal;

import dev.parley.internal.offline.StoreFactory;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.folder.FolderStore;
import dev.parley.registry.internal.database.SqlStore;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.io.TempDir;

/** Runs the one suite of store tests on each back end. */
class BackEndsTest {
    @TempDir
    Path folder;

    @Nested
    class Folder extends StoreContract {
        @Override
        protected Store store() {
            return new FolderStore(folder.resolve("contracts"));
        }
    }

    @Nested
    class Sqlite extends Served {
        Sqlite() {
            super(DatabaseEngine.SQLITE, false);
        }
    }

    @Nested
    class Postgresql extends Served {
        Postgresql() {
            super(DatabaseEngine.POSTGRESQL, false);
        }
    }

    @Nested
    class ClientOfSqlite extends Served {
        ClientOfSqlite() {
            super(DatabaseEngine.SQLITE, true);
        }
    }

    @Nested
    class ClientOfPostgresql extends Served {
        ClientOfPostgresql() {
            super(DatabaseEngine.POSTGRESQL, true);
        }
    }

    abstract static class Served extends StoreContract {
        private final DatabaseEngine engine;
        private final boolean isOverHttp;
        private TestRegistry server;

        Served(DatabaseEngine engine, boolean isOverHttp) {
            this.engine = engine;
            this.isOverHttp = isOverHttp;
        }

        @BeforeEach
        void start(@TempDir Path data) {
            server = new TestRegistry(engine, data);
        }

        @AfterEach
        void stop() {
            server.close();
        }

        @Override
        protected Store store() {
            return isOverHttp
                    ? StoreFactory.open(server.settings(server.adminToken))
                    : new SqlStore(server.database, server.url());
        }
    }
}
