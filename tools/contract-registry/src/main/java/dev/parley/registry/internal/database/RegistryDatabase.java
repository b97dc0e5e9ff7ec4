package dev.parley.registry.internal.database;

import com.fasterxml.jackson.databind.JsonNode;
import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.pool.HikariPool;
import dev.parley.ParleyException;
import dev.parley.internal.json.JavaJsonConverter;
import dev.parley.internal.json.Json;
import dev.parley.internal.text.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;

/**
 * An open database with an up-to-date schema. Reads run concurrently and writes run one at a time, so a write can
 * safely depend on what it has just read. Nested calls on one thread share the connection and the transaction.
 */
public final class RegistryDatabase implements AutoCloseable {
    private static final int MAX_CONNECTIONS = 10;
    private static final int CONNECT_TIMEOUT_MILLIS = 5_000;

    private final HikariDataSource pool;
    private final SqlDialect dialect;
    private final Jdbi jdbi;
    private final Clock clock;

    /** Writers wait on this lock, so that they do not occupy pooled connections that readers need. */
    private final ReentrantLock writeLock = new ReentrantLock(true);

    /** Converts one row of a query's result. */
    public interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }

    private RegistryDatabase(HikariDataSource pool, SqlDialect dialect, Clock clock) {
        this.pool = pool;
        this.clock = clock;
        this.dialect = dialect;
        this.jdbi = Jdbi.create(pool);
    }

    /** Opens a SQLite database in a folder, and creates the folder if it is missing. */
    public static RegistryDatabase openSqlite(Path folder, Clock clock) {
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
                restrictToOwner(folder);
            }
        } catch (IOException e) {
            throw new ParleyException("Cannot make the folder " + folder + ". Name one that you may write to.", e);
        }
        Path file = folder.resolve("parley.db");
        String url = "jdbc:sqlite:" + file.toAbsolutePath().toUri();
        return open(url, SqlDialect.SQLITE, Optional.empty(), "The database " + file, clock);
    }

    /** The database holds webhook secrets in plain text, because they are needed for signing. */
    private static void restrictToOwner(Path folder) throws IOException {
        if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
        }
    }

    /** Opens a PostgreSQL database. The password may also be in the URL, so error messages show neither. */
    public static RegistryDatabase openPostgres(String jdbcUrl, Optional<String> password, Clock clock) {
        if (!jdbcUrl.startsWith("jdbc:postgresql:")) {
            throw new ParleyException(
                    "The database's URL must be like jdbc:postgresql://HOST/NAME?user=USER. For SQLite, give a folder with the option \"data\".");
        }
        return open(jdbcUrl, SqlDialect.POSTGRESQL, password, "The database", clock);
    }

    /** Reads a time. Times are stored as microseconds since the epoch. */
    public static Instant time(ResultSet row, String column) throws SQLException {
        return Instant.EPOCH.plus(row.getLong(column), ChronoUnit.MICROS);
    }

    public static Optional<Instant> optionalTime(ResultSet row, String column) throws SQLException {
        return Optional.of(time(row, column)).filter(time -> !time.equals(Instant.EPOCH));
    }

    /** Reads a JSON array of strings. */
    public static Stream<String> texts(ResultSet row, String column) throws SQLException {
        return Json.values(Json.parse(row.getString(column))).map(JsonNode::asText);
    }

    /** The time to record for a change. */
    public Instant now() {
        return clock.instant();
    }

    public <T> List<T> list(RowReader<T> reader, String sql, Object... values) {
        return read(handle -> handle.select(sql, toColumns(values))
                .map((row, context) -> reader.read(row))
                .list());
    }

    public <T> Optional<T> findOne(RowReader<T> reader, String sql, Object... values) {
        return list(reader, sql, values).stream().findFirst();
    }

    /** Runs a statement as a {@link #write}, and returns how many rows it changed. */
    public int execute(String sql, Object... values) {
        return write(transaction -> transaction.execute(sql, toColumns(values)));
    }

    /** A time is stored as a number, and a list of strings as JSON. */
    private static Object[] toColumns(Object... values) {
        Object[] columns = values.clone();
        for (int i = 0; i < values.length; i++) {
            if (values[i] instanceof Instant time) {
                columns[i] = ChronoUnit.MICROS.between(Instant.EPOCH, time);
            } else if (values[i] instanceof List<?> texts) {
                columns[i] = Json.compact(JavaJsonConverter.toJson(texts));
            }
        }
        return columns;
    }

    public <T> T read(Function<Handle, T> work) {
        return jdbi.withHandle(work::apply);
    }

    /** Runs the work in one transaction, as the only writer. The change is durable when this returns. */
    public <T> T write(Function<Handle, T> work) {
        if (writeLock.isHeldByCurrentThread()) {
            return read(work);
        }
        writeLock.lock();
        try {
            return jdbi.inTransaction(transaction -> {
                dialect.lock(transaction);
                return work.apply(transaction);
            });
        } finally {
            writeLock.unlock();
        }
    }

    public boolean isReady() {
        try {
            return findOne(row -> row.getInt(1), "SELECT 1").isPresent();
        } catch (JdbiException e) {
            return false;
        }
    }

    @Override
    public void close() {
        pool.close();
    }

    private static RegistryDatabase open(
            String url, SqlDialect dialect, Optional<String> password, String name, Clock clock) {
        HikariDataSource pool = connect(url, dialect, password, name);
        try {
            DatabaseMigrations.apply(pool, dialect, name);
            return new RegistryDatabase(pool, dialect, clock);
        } catch (RuntimeException e) {
            pool.close();
            throw e;
        }
    }

    private static HikariDataSource connect(String url, SqlDialect dialect, Optional<String> password, String name) {
        HikariConfig config = new HikariConfig();
        config.setJdbcUrl(url);
        config.setMaximumPoolSize(MAX_CONNECTIONS);
        config.setMinimumIdle(2);
        config.setConnectionTimeout(CONNECT_TIMEOUT_MILLIS);
        password.ifPresent(config::setPassword);
        dialect.configure(config);
        try {
            return new HikariDataSource(config);
        } catch (HikariPool.PoolInitializationException e) {
            String cause = safeMessage(e.getCause() == null ? e : e.getCause());
            String advice = dialect == SqlDialect.SQLITE
                    ? "Check that you may write to it, or restore it from a backup."
                    : "Check the option \"database\" and PARLEY_DATABASE_PASSWORD.";
            throw new ParleyException(name + " cannot be opened: " + cause + ". " + advice);
        } catch (RuntimeException e) {
            // The driver's own message would repeat the URL.
            throw new ParleyException(
                    "The database's URL cannot be read. Write it like jdbc:postgresql://HOST:PORT/NAME?user=USER.");
        }
    }

    static String safeMessage(Throwable failure) {
        return Text.before(String.valueOf(failure.getMessage()), '\n')
                .replaceAll("jdbc:\\S+", "its URL")
                .replaceFirst("\\.$", "");
    }
}
