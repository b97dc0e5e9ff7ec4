package dev.parley.registry.internal.database;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.Limits;
import dev.parley.internal.json.Json;
import dev.parley.internal.remote.Proposal;
import dev.parley.internal.store.Address;
import dev.parley.internal.store.FileNames;
import dev.parley.internal.store.Paging;
import dev.parley.internal.store.Selection;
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
public record Rows(Database database) {
    private static final String COLUMNS = "path, made_at, digest, bytes";

    /** A page ends at this size, so that its memory use does not depend on how large the stored documents are. */
    private static final int PAGE_BYTES = 4 * Limits.MEGABYTE;

    /** Larger documents are fetched with a separate query each. */
    private static final int SMALL_BYTES = 16 * 1024;

    /** A document as compact JSON. */
    public record Row(Address address, String digest, String body) {
        public JsonNode document() {
            return Json.parse(body);
        }
    }

    /** Like {@link Page}, but with unparsed rows. */
    public record RowPage(List<Row> rows, Optional<String> next) {}

    private record Listed(
            String path,
            long time,
            String digest,
            int bytes,
            @Nullable String smallBody) {}

    public Optional<Row> at(Address address) {
        return database.read(
                handle -> handle.select("SELECT digest, body FROM documents WHERE path = ?", address.path())
                        .map((row, context) -> new Row(address, row.getString(1), row.getString(2)))
                        .findOne());
    }

    public List<Row> all(Selection selection) {
        return database.read(handle -> new DocumentQuery(selection, false)
                .select("path, digest, body", handle)
                .map((row, context) -> new Row(address(row.getString(1)), row.getString(2), row.getString(3)))
                .list());
    }

    /** Returns a digest that changes whenever any selected document changes. */
    public String digest(Selection selection) {
        return Proposal.digest(database.<Map<String, String>>read(handle -> new DocumentQuery(selection, false)
                .select("path, digest", handle)
                .map((row, context) -> Map.entry(row.getString(1), row.getString(2)))
                .collectToMap(Map.Entry::getKey, Map.Entry::getValue)));
    }

    /** Returns a page of the selection, or of all documents if there is no selection. */
    public RowPage page(Optional<Selection> selection, Paging paging) {
        boolean isByTime = paging.isNewestFirst()
                && selection.filter(some -> Paging.hasTime(some.kind())).isPresent();
        DocumentQuery query = selection
                .map(some -> new DocumentQuery(some, isByTime))
                .orElseGet(DocumentQuery::new)
                .paged(paging, isByTime);
        List<Listed> listed = database.read(handle -> query.select(
                        COLUMNS + ", CASE WHEN bytes <= " + SMALL_BYTES + " THEN body END", handle)
                .map((row, context) -> new Listed(
                        row.getString(1),
                        isByTime ? row.getLong(2) : 0,
                        row.getString(3),
                        row.getInt(4),
                        row.getString(5)))
                .list());
        int count = fitting(listed, paging.size());
        return new RowPage(
                listed.stream().limit(count).flatMap(one -> whole(one).stream()).toList(),
                count < listed.size()
                        ? Optional.of(listed.get(count - 1)).map(last -> paging.cursor(last.time(), last.path()))
                        : Optional.empty());
    }

    /** Inserts or updates each document. An empty value deletes the document. */
    public void write(Map<Address, Optional<JsonNode>> documents, Handle transaction) {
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

    private static void add(PreparedBatch puts, Address address, JsonNode document) {
        String body = Json.compact(document);
        puts.bind(0, address.path())
                .bind(1, address.service())
                .bind(2, address.kind())
                .bind(3, address.group())
                .bind(4, address.name())
                .bind(5, safeName(document.path("status")))
                .bind(6, safeName(document.path("consumer")))
                .bind(7, Paging.timeOf(address.kind(), document).orElse(null))
                .bind(8, Proposal.digest(body))
                .bind(9, body.length())
                .bind(10, body)
                .add();
    }

    private static @Nullable String safeName(JsonNode name) {
        return name.isTextual() ? FileNames.of(name.asText()) : null;
    }

    /** Returns how many rows fit on the page. The first row always fits, however large it is. */
    private static int fitting(List<Listed> listed, int size) {
        long bytes = 0;
        int count = 0;
        for (Listed one : listed) {
            bytes += one.bytes();
            if (count == size || (count > 0 && bytes > PAGE_BYTES)) {
                break;
            }
            count++;
        }
        return count;
    }

    private Optional<Row> whole(Listed one) {
        String body = one.smallBody();
        return body == null ? at(address(one.path())) : Optional.of(new Row(address(one.path()), one.digest(), body));
    }

    private static Address address(String path) {
        return Address.parse(path).orElseThrow();
    }
}
