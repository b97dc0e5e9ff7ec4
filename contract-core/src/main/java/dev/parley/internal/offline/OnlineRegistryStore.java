package dev.parley.internal.offline;

import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.remote.RemoteStore;
import dev.parley.internal.store.DocumentKey;
import dev.parley.internal.store.DocumentPage;
import dev.parley.internal.store.DocumentPageRequest;
import dev.parley.internal.store.DocumentSelector;
import dev.parley.internal.store.ReadOnlyStoreView;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.StoreChanges;
import dev.parley.internal.store.StoredDocument;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * The registry store that commands and replay use. It never reads from a cache, and fails if the registry is down.
 * Before each read, it uploads what the project's tests have recorded.
 */
public final class OnlineRegistryStore extends ReadOnlyStoreView {
    private final RegistryConnection connection;

    private OnlineRegistryStore(RegistryConnection connection) {
        super(connection.remote());
        this.connection = connection;
    }

    /** Returns the interface type, so that the JVM does not load the registry classes until this is called. */
    public static Store open(String url, ProjectContext project) {
        return new OnlineRegistryStore(RegistryConnection.of(url, project));
    }

    /** Empty for a folder store, and inside the registry server. */
    public static Optional<OnlineRegistryStore> of(Store store) {
        return store instanceof OnlineRegistryStore shared ? Optional.of(shared) : Optional.empty();
    }

    /** The underlying store. A caller that writes to it directly must call {@link #markChanged}. */
    public RemoteStore remote() {
        connection.state().flushOutboxes();
        return connection.remote();
    }

    /** Makes the project's mocks check the registry again. */
    public void markChanged() {
        connection.state().markChanged();
    }

    /** The branch that this build is on. */
    public String branch() {
        return GitBranchDetector.detect(connection.project());
    }

    /** The cached view that a mock of this provider reads. The consumer may be empty if the mock records nothing. */
    public RegistryCacheStore cacheForMock(String provider, String consumer, boolean allowsStale) {
        return new RegistryCacheStore(connection, provider, consumer, allowsStale);
    }

    /** Uploads all pending recordings of this build for these consumers, from any JVM. */
    public UploadCounts uploadPending(Predicate<String> consumers) {
        PendingUploads pending = new PendingUploads(connection);
        UploadCounts uploaded = UploadCounts.ZERO;
        for (PendingUploads.Parties parties : pending.allParties()) {
            if (consumers.test(parties.consumer())) {
                uploaded = uploaded.plus(pending.send(parties));
            }
        }
        return uploaded;
    }

    @Override
    public Optional<StoredDocument> read(DocumentKey key) {
        return remote().read(key);
    }

    @Override
    public List<StoredDocument> find(DocumentSelector selection) {
        return remote().find(selection);
    }

    @Override
    public DocumentPage page(DocumentSelector selection, DocumentPageRequest paging) {
        return remote().page(selection, paging);
    }

    @Override
    public <T> T change(Function<StoreChanges, T> work) {
        try {
            return remote().change(work);
        } finally {
            markChanged();
        }
    }

    @Override
    public boolean isRemote() {
        return true;
    }
}
