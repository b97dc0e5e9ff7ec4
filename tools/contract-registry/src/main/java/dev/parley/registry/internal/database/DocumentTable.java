package dev.parley.registry.internal.database;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.InputLimits;
import dev.parley.internal.file.SafeFileNames;
import dev.parley.internal.json.Json;
import dev.parley.internal.remote.ConditionalChangeSet;
import dev.parley.internal.store.DocumentAddress;
import dev.parley.internal.store.DocumentPageRequest;
import dev.parley.internal.store.DocumentSelector;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.PreparedBatch;
import org.jspecify.annotations.Nullable;

/** Reads and writes the SQL table of documents by address. It neither parses them nor applies business rules. */
public record DocumentTable(RegistryDatabase database) {

    /** A page ends at this size, so that its memory use does not depend on how large the stored documents are. */
    private static final int MAX_PAGE_BYTES = 4 * InputLimits.MEGABYTE;

    /** Larger documents are fetched with a separate query each. */
    private static final int MAX_INLINE_BYTES = 16 * 1024;

    /** A document as compact JSON. */
    public record Row(DocumentAddress address, String digest, String body) {
        public JsonNode document() {
            return Json.parse(body);
        }
    }

    /** Like {@link DocumentPage}, but with unparsed rows. */
    public record RowPage(List<Row> rows, Optional<String> next) {}

    private record RowSummary(String path, long time, String digest, int bytes, Optional<String> smallBody) {}

    public Optional<Row> find(DocumentAddress address) {
        String sql = "SELECT path, digest, body FROM documents WHERE path = ?";
        return database.findOne(DocumentTable::toRow, sql, address.path());
    }

    Optional<DocumentAddress> firstAfter(String path) {
        String sql = "SELECT path FROM documents WHERE path > ? ORDER BY path LIMIT 1";
        return database.findOne(row -> address(row.getString(1)), sql, path);
    }

    List<Row> findAll(DocumentSqlQuery query) {
        return query.select("path, digest, body", database, DocumentTable::toRow);
    }

    /** Returns a digest that changes whenever any selected document changes. */
    public String digest(DocumentSelector selection) {
        Map<String, String> digests = new HashMap<>();
        new DocumentSqlQuery(selection, false)
                .select("path, digest", database, row -> Map.entry(row.getString(1), row.getString(2)))
                .forEach(row -> digests.put(row.getKey(), row.getValue()));
        return ConditionalChangeSet.digest(digests);
    }

    /** Returns a page of the selection, or of all documents if there is no selection. */
    public RowPage page(Optional<DocumentSelector> selection, DocumentPageRequest paging) {
        boolean isByTime = paging.isNewestFirst()
                && selection.isPresent()
                && selection.get().kind().hasTime();
        DocumentSqlQuery query =
                selection.isPresent() ? new DocumentSqlQuery(selection.get(), isByTime) : new DocumentSqlQuery();
        String columns = "path, made_at, digest, bytes, CASE WHEN bytes <= " + MAX_INLINE_BYTES + " THEN body END";
        List<RowSummary> found = query.paged(paging, isByTime).select(columns, database, DocumentTable::toSummary);
        List<RowSummary> shown = found.subList(0, countThatFit(found, paging.size()));
        List<Row> rows =
                shown.stream().flatMap(summary -> load(summary).stream()).toList();
        if (shown.size() == found.size()) {
            return new RowPage(rows, Optional.empty());
        }
        RowSummary last = shown.get(shown.size() - 1);
        return new RowPage(rows, Optional.of(paging.cursor(isByTime ? last.time() : 0, last.path())));
    }

    /** Inserts or updates each document. An empty value deletes the document. */
    public void write(Map<DocumentAddress, Optional<JsonNode>> documents, Handle transaction) {
        try (PreparedBatch puts = transaction.prepareBatch("""
                INSERT INTO documents (path, service, kind, grp, name, status, consumer, made_at, digest, bytes, body)
                VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)
                ON CONFLICT (path) DO UPDATE SET status = excluded.status, consumer = excluded.consumer,
                  made_at = excluded.made_at, digest = excluded.digest, bytes = excluded.bytes, body = excluded.body
                """);
                PreparedBatch removals = transaction.prepareBatch("DELETE FROM documents WHERE path = ?")) {
            documents.forEach((address, document) ->
                    document.ifPresentOrElse(value -> add(puts, address, value), () -> removals.add(address.path())));
            puts.execute();
            removals.execute();
        }
    }

    private static void add(PreparedBatch puts, DocumentAddress address, JsonNode document) {
        String body = Json.compact(document);
        puts.bind(0, address.path())
                .bind(1, address.service())
                .bind(2, address.kind().name())
                .bind(3, address.group())
                .bind(4, address.name())
                .bind(5, encodedName(document.path("status")))
                .bind(6, encodedName(document.path("consumer")))
                .bind(7, address.kind().hasTime() ? Long.valueOf(address.kind().timeOf(document)) : null)
                .bind(8, ConditionalChangeSet.digest(body))
                .bind(9, body.length())
                .bind(10, body)
                .add();
    }

    private static @Nullable String encodedName(JsonNode name) {
        return name.isTextual() ? SafeFileNames.of(name.asText()) : null;
    }

    /** Returns how many rows fit on the page. The first row always fits, however large it is. */
    private static int countThatFit(List<RowSummary> summaries, int size) {
        long bytes = 0;
        int count = 0;
        for (RowSummary summary : summaries) {
            bytes += summary.bytes();
            if (count == size || (count > 0 && bytes > MAX_PAGE_BYTES)) {
                break;
            }
            count++;
        }
        return count;
    }

    private Optional<Row> load(RowSummary summary) {
        DocumentAddress address = address(summary.path());
        return summary.smallBody()
                .map(body -> new Row(address, summary.digest(), body))
                .or(() -> find(address));
    }

    private static Row toRow(ResultSet row) throws SQLException {
        return new Row(address(row.getString(1)), row.getString(2), row.getString(3));
    }

    private static RowSummary toSummary(ResultSet row) throws SQLException {
        Optional<String> body = Optional.ofNullable(row.getString(5));
        return new RowSummary(row.getString(1), row.getLong(2), row.getString(3), row.getInt(4), body);
    }

    private static DocumentAddress address(String path) {
        return DocumentAddress.parse(path).orElseThrow();
    }
}
