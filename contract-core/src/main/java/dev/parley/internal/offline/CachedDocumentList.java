package dev.parley.internal.offline;

import static java.util.Objects.requireNonNull;

import dev.parley.ParleyException;
import dev.parley.internal.json.Json;
import dev.parley.internal.remote.ConditionalChangeSet;
import dev.parley.internal.remote.DocumentSnapshot;
import dev.parley.internal.store.DocumentAddress;
import dev.parley.internal.store.DocumentSelector;
import dev.parley.internal.store.StoredDocument;
import dev.parley.internal.text.Sha256Digest;
import dev.parley.internal.text.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Caches the registry's documents for one selector, in memory and on disk. One small request checks that they are still
 * current.
 */
final class CachedDocumentList {

    private final RegistryConnection connection;
    private final DocumentSelector selection;
    private final Path file;
    private @Nullable CacheEntry entry;
    private RegistryConnectionState.@Nullable Checkpoint lastCheck;

    private record CacheEntry(DocumentSnapshot documents, String digest) {}

    private CachedDocumentList(RegistryConnection connection, DocumentSelector selection) {
        this.connection = connection;
        this.selection = selection;
        DocumentSelector encoded = selection.encoded();
        this.file = connection
                .cacheFolder()
                .resolve("copies")
                .resolve(encoded.kind() + "-" + Sha256Digest.hex(encoded.service() + "/" + encoded.group(), 16));
    }

    static CachedDocumentList of(RegistryConnection connection, DocumentSelector selection) {
        return connection.shared(
                CachedDocumentList.class, selection, () -> new CachedDocumentList(connection, selection));
    }

    /** Returns the documents as the registry had them a moment ago. Throws {@link Unreachable}. */
    synchronized DocumentSnapshot current() {
        RegistryConnectionState state = connection.state();
        if (!state.isStillValid(lastCheck)) {
            long changes = state.checkpoint().changeCount();
            if (lastFetched().isEmpty() || !isCurrent(requireNonNull(entry))) {
                fetch();
            }
            lastCheck = new RegistryConnectionState.Checkpoint(changes, System.nanoTime());
        }
        return requireNonNull(entry).documents();
    }

    /** Returns the documents that were last fetched, in this or an earlier run. */
    synchronized Optional<DocumentSnapshot> lastFetched() {
        if (entry == null) {
            entry = load();
        }
        return Optional.ofNullable(entry).map(CacheEntry::documents);
    }

    private boolean isCurrent(CacheEntry cached) {
        ConditionalChangeSet unchanged = new ConditionalChangeSet();
        unchanged.expect(selection, cached.digest());
        return connection
                .state()
                .call(connection.timeout(), () -> connection.remote().tryApply(unchanged));
    }

    /** The first line of the cache file is the digest. Each further line is a path and a document. */
    private void fetch() {
        DocumentSnapshot documents = new DocumentSnapshot(
                connection.state().call(() -> connection.remote().find(selection)));
        CacheEntry fetched = new CacheEntry(documents, documents.digest());
        entry = fetched;
        StringBuilder text = new StringBuilder(fetched.digest()).append('\n');
        documents
                .all()
                .forEach(stored -> text.append(DocumentAddress.of(stored).path())
                        .append(' ')
                        .append(Json.compact(stored.value()))
                        .append('\n'));
        connection.writeCacheFile(file, text.toString());
    }

    /** Returns null if the cache file is missing or damaged. */
    private @Nullable CacheEntry load() {
        try {
            List<String> lines = Files.readAllLines(file);
            List<StoredDocument> found = new ArrayList<>();
            for (String line : lines.subList(Math.min(1, lines.size()), lines.size())) {
                DocumentAddress.parse(Text.before(line, ' '))
                        .ifPresent(address -> found.add(new StoredDocument(
                                Json.parse(Text.after(line, ' ')),
                                address.urlIn(connection.remote().location()))));
            }
            DocumentSnapshot documents = new DocumentSnapshot(found);
            String digest = documents.digest();
            return lines.indexOf(digest) == 0 ? new CacheEntry(documents, digest) : null;
        } catch (IOException | ParleyException e) {
            return null;
        }
    }
}
