package dev.parley.registry.internal.database;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.InputLimits;
import dev.parley.internal.file.SafeFileNames;
import dev.parley.internal.json.Json;
import dev.parley.internal.remote.ConditionalChangeSet;
import dev.parley.internal.store.DocumentAddress;
import dev.parley.internal.store.DocumentPageRequest;
import dev.parley.internal.store.DocumentSelector;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.PreparedBatch;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes the SQL table of documents by address. It does not parse documents on reading, and applies no
 * business rules.
 */
public record DocumentTable(RegistryDatabase database) {
    private static final String COLUMNS = "path, made_at, digest, bytes";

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

    private record RowSummary(
            String path,
            long time,
            String digest,
            int bytes,
            @Nullable String smallBody) {}

    public Optional<Row> find(DocumentAddress address) {
        return database.read(
                handle -> handle.select("SELECT digest, body FROM documents WHERE path = ?", address.path())
                        .map((row, context) -> new Row(address, row.getString(1), row.getString(2)))
                        .findOne());
    }

    public List<Row> findAll(DocumentSelector selection) {
        return findAll(new DocumentSqlQuery(selection, false));
    }

    /** Returns at least the selected documents that have this field. */
    List<Row> findWithField(DocumentSelector selection, String field) {
        return findAll(new DocumentSqlQuery(selection, false).withField(field));
    }

    Optional<DocumentAddress> firstAfter(String path) {
        return database.read(
                handle -> handle.select("SELECT path FROM documents WHERE path > ? ORDER BY path LIMIT 1", path)
                        .mapTo(String.class)
                        .findOne()
                        .map(DocumentTable::address));
    }

    private List<Row> findAll(DocumentSqlQuery query) {
        return database.read(handle -> query.select("path, digest, body", handle)
                .map((row, context) -> new Row(address(row.getString(1)), row.getString(2), row.getString(3)))
                .list());
    }

    /** Returns a digest that changes whenever any selected document changes. */
    public String digest(DocumentSelector selection) {
        return ConditionalChangeSet.digest(database.<Map<String, String>>read(
                handle -> new DocumentSqlQuery(selection, false)
                        .select("path, digest", handle)
                        .map((row, context) -> Map.entry(row.getString(1), row.getString(2)))
                        .collectToMap(Map.Entry::getKey, Map.Entry::getValue)));
    }

    /** Returns a page of the selection, or of all documents if there is no selection. */
    public RowPage page(Optional<DocumentSelector> selection, DocumentPageRequest paging) {
        boolean isByTime = paging.isNewestFirst()
                && selection.filter(selected -> selected.kind().hasTime()).isPresent();
        DocumentSqlQuery query = selection
                .map(selected -> new DocumentSqlQuery(selected, isByTime))
                .orElseGet(DocumentSqlQuery::new)
                .paged(paging, isByTime);
        List<RowSummary> summaries = database.read(handle -> query.select(
                        COLUMNS + ", CASE WHEN bytes <= " + MAX_INLINE_BYTES + " THEN body END", handle)
                .map((row, context) -> new RowSummary(
                        row.getString(1),
                        isByTime ? row.getLong(2) : 0,
                        row.getString(3),
                        row.getInt(4),
                        row.getString(5)))
                .list());
        int count = countThatFit(summaries, paging.size());
        return new RowPage(
                summaries.stream()
                        .limit(count)
                        .flatMap(summary -> loadRow(summary).stream())
                        .toList(),
                count < summaries.size()
                        ? Optional.of(summaries.get(count - 1)).map(last -> paging.cursor(last.time(), last.path()))
                        : Optional.empty());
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

    private Optional<Row> loadRow(RowSummary summary) {
        String body = summary.smallBody();
        return body == null
                ? find(address(summary.path()))
                : Optional.of(new Row(address(summary.path()), summary.digest(), body));
    }

    private static DocumentAddress address(String path) {
        return DocumentAddress.parse(path).orElseThrow();
    }
}
