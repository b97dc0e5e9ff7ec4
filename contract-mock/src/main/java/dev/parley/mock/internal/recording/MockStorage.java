package dev.parley.mock.internal.recording;

import dev.parley.internal.fixture.ProbedResponseFields;
import dev.parley.internal.fixture.RecordingOrigin;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.fixture.http.sequence.RecordedInteraction;
import dev.parley.internal.fixture.recording.FixtureRecorder;
import dev.parley.internal.offline.StoreFactory;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.store.Store;
import java.util.List;

/**
 * The storage that one mock reads and records to: a folder directly, or a registry through a local copy and an outbox.
 */
public interface MockStorage {
    static MockStorage of(String provider, ProjectContext project) {
        Store store = StoreFactory.open(project);
        return store.isRemote()
                ? RegistryMockStorage.of(store, provider, project)
                : new FolderMockStorage(store, provider, project);
    }

    /** Returns the store to read from. */
    Store store();

    /** Returns the provider's published spec. */
    OpenApiSpec spec();

    /** Loads in advance the documents that the mock will read. */
    void prefetch(boolean servesFixtures, boolean recordsTests);

    String branch();

    /** Returns the new drafts. */
    List<StoredFixture> record(
            FixtureRecorder recorder, RecordingOrigin origin, List<RecordedInteraction> interactions);

    ProbedResponseFields readProbeRecord(RecordingOrigin origin);

    void saveProbeRecord(RecordingOrigin origin, ProbedResponseFields probeRecord);

    /** Uploads pending recordings. Returns whether everything recorded is now in the store. */
    boolean flush();
}
