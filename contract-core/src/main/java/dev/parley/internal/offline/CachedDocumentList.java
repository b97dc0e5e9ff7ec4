package dev.parley.internal.offline;

import dev.parley.internal.json.Json;
import dev.parley.internal.remote.ConditionalChangeSet;
import dev.parley.internal.remote.DocumentSnapshot;
import dev.parley.internal.remote.RemoteStore;
import dev.parley.internal.store.DocumentAddress;
import dev.parley.internal.store.DocumentSelector;
import dev.parley.internal.store.StoredDocument;
import dev.parley.internal.text.Text;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Caches the registry's documents for one selector. One small request checks that they are still current. */
final class CachedDocumentList extends CachedRegistryValue<DocumentSnapshot> {
    private final DocumentSelector selection;

    private CachedDocumentList(RegistryConnection connection, DocumentSelector selection) {
        super(connection, selection.kind().name(), keyOf(selection.encoded()));
        this.selection = selection;
    }

    static CachedDocumentList of(RegistryConnection connection, DocumentSelector selection) {
        return connection.shared(
                CachedDocumentList.class, selection, () -> new CachedDocumentList(connection, selection));
    }

    private static String keyOf(DocumentSelector encoded) {
        return encoded.service() + "/" + encoded.group();
    }

    /** The first line of the cache file is the digest. Each further line is a path and a document. */
    @Override
    Entry<DocumentSnapshot> refresh(@Nullable Entry<DocumentSnapshot> cached) {
        RemoteStore remote = connection.remote();
        if (cached != null) {
            ConditionalChangeSet unchanged = new ConditionalChangeSet();
            unchanged.expect(selection, cached.digest());
            if (connection.callWithTimeout(() -> remote.tryApply(unchanged))) {
                return cached;
            }
        }
        DocumentSnapshot documents = new DocumentSnapshot(connection.state().call(() -> remote.find(selection)));
        String digest = documents.digest();
        StringBuilder text = new StringBuilder(digest + "\n");
        for (StoredDocument stored : documents.all()) {
            text.append(DocumentAddress.of(stored).path() + " " + Json.compact(stored.value()) + "\n");
        }
        save(text.toString());
        return new Entry<>(documents, digest);
    }

    @Override
    @Nullable
    Entry<DocumentSnapshot> parse(String text) {
        List<String> lines = text.lines().toList();
        List<StoredDocument> found = new ArrayList<>();
        for (String line : lines.subList(Math.min(1, lines.size()), lines.size())) {
            DocumentAddress.parse(Text.before(line, ' '))
                    .map(address -> address.urlIn(connection.remote().location()))
                    .ifPresent(url -> found.add(new StoredDocument(Json.parse(Text.after(line, ' ')), url)));
        }
        DocumentSnapshot documents = new DocumentSnapshot(found);
        String digest = documents.digest();
        return lines.indexOf(digest) == 0 ? new Entry<>(documents, digest) : null;
    }
}
