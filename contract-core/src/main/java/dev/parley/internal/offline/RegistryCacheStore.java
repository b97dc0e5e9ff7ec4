package dev.parley.internal.offline;

import static java.util.Objects.requireNonNull;

import dev.parley.ParleyException;
import dev.parley.internal.project.Setting;
import dev.parley.internal.remote.DocumentSnapshot;
import dev.parley.internal.remote.RegistryUnreachableException;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.store.DocumentKey;
import dev.parley.internal.store.DocumentKind;
import dev.parley.internal.store.DocumentSelector;
import dev.parley.internal.store.ReadOnlyStoreView;
import dev.parley.internal.store.StoredDocument;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The cached part of a registry that one mock reads: its provider's fixtures and spec, and its consumer's test records
 * and probe results. While the registry is down, it returns the last cached data. If nothing is cached, it throws:
 * otherwise responses and drafts would differ from those of other runs, and a mistyped URL would go unnoticed.
 */
public final class RegistryCacheStore extends ReadOnlyStoreView {
    private final RegistryConnection connection;
    private final String provider;
    private final String consumer;
    private final boolean allowsStale;
    private final Map<DocumentKind, CachedDocumentList> cachedLists = new HashMap<>();

    RegistryCacheStore(RegistryConnection connection, String provider, String consumer, boolean allowsStale) {
        super(connection.remote());
        this.connection = connection;
        this.provider = provider;
        this.consumer = consumer;
        this.allowsStale = allowsStale;
        for (DocumentKind kind : List.of(DocumentKind.FIXTURES, DocumentKind.TESTS, DocumentKind.PROBES)) {
            String group = kind.equals(DocumentKind.FIXTURES) ? null : consumer;
            cachedLists.put(kind, CachedDocumentList.of(connection, DocumentSelector.of(provider, kind, group)));
        }
    }

    /** Fetches the data, so that a wrong API key fails when the mock starts, and no request of the test has to wait. */
    public void prefetch(boolean servesFixtures, boolean recordsTests) {
        if (servesFixtures || recordsTests) {
            snapshotOf(DocumentKind.FIXTURES);
        }
        if (recordsTests) {
            snapshotOf(DocumentKind.TESTS);
            snapshotOf(DocumentKind.PROBES);
        }
    }

    public OpenApiSpec spec() {
        return currentOrCached(CachedRegistrySpec.of(connection, provider));
    }

    /** The outbox for this mock's recordings. */
    public RecordingOutbox outbox() {
        return RecordingOutbox.of(connection, new PendingUploads.Parties(provider, consumer));
    }

    @Override
    public Optional<StoredDocument> read(DocumentKey key) {
        return snapshotOf(key.kind()).read(key);
    }

    @Override
    public List<StoredDocument> find(DocumentSelector selection) {
        return new ArrayList<>(snapshotOf(selection.kind()).find(selection));
    }

    private DocumentSnapshot snapshotOf(DocumentKind kind) {
        return currentOrCached(requireNonNull(cachedLists.get(kind), kind.name()));
    }

    private <T> T currentOrCached(CachedRegistryValue<T> value) {
        try {
            return value.current();
        } catch (RegistryUnreachableException e) {
            if (!allowsStale) {
                String reason = Setting.RECORD + " is frozen, and only the registry knows what is approved now.";
                throw new ParleyException(e.getMessage() + " " + reason, e);
            }
            Optional<T> cached = value.lastFetched();
            if (cached.isEmpty()) {
                throw new ParleyException(
                        e.getMessage() + " There is no copy for " + provider + " in " + connection.cacheFolder()
                                + " to run from; a run that reaches the registry leaves one."
                                + " To run without the registry, name a folder in " + Setting.STORE + ".",
                        e);
            }
            connection.warnOffline(e);
            return cached.get();
        }
    }
}
