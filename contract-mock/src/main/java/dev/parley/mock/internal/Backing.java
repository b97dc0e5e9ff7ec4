package dev.parley.mock.internal;

import dev.parley.internal.fixture.Interaction;
import dev.parley.internal.fixture.Origin;
import dev.parley.internal.fixture.ProbeRecord;
import dev.parley.internal.fixture.Recorder;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.offline.StoreFactory;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.spec.OpenApi;
import dev.parley.internal.store.Store;
import java.util.List;

/**
 * The storage that one mock reads and records to: a folder directly, or a registry through a local copy and an outbox.
 */
interface Backing {
    static Backing of(String provider, ProjectContext settings) {
        Store store = StoreFactory.open(settings);
        return store.isRemote()
                ? RegistryBacking.of(store, provider, settings)
                : new FolderBacking(store, provider, settings);
    }

    /** Returns the store to read from. */
    Store store();

    /** Returns the provider's published spec. */
    OpenApi spec();

    /** Loads in advance the documents that the mock will read. */
    void prepare(boolean serves, boolean recordsTests);

    String branch();

    /** Returns the new drafts. */
    List<StoredFixture> record(Recorder recorder, Origin origin, List<Interaction> interactions);

    ProbeRecord measured(Origin origin);

    void keep(Origin origin, ProbeRecord measured);

    /** Uploads pending recordings. Returns whether everything recorded is now in the store. */
    boolean finish();
}
