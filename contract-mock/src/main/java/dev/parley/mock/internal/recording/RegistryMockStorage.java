package dev.parley.mock.internal.recording;

import dev.parley.internal.fixture.ProbedResponseFields;
import dev.parley.internal.fixture.RecordingOrigin;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.fixture.http.sequence.RecordedInteraction;
import dev.parley.internal.fixture.recording.FixtureRecorder;
import dev.parley.internal.offline.OnlineRegistryStore;
import dev.parley.internal.offline.RegistryCacheStore;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.store.Store;
import java.util.List;

/** Mock storage in a registry, which is read through a local copy and written in batches. */
record RegistryMockStorage(RegistryCacheStore store, String branch, boolean recordsDrafts) implements MockStorage {
    static MockStorage of(Store opened, String provider, ProjectContext project) {
        OnlineRegistryStore shared = OnlineRegistryStore.of(opened).orElseThrow();
        String mode = MockRecorder.recordMode(project);
        return new RegistryMockStorage(
                shared.cacheForMock(provider, project.consumerName(), !mode.equals("frozen")),
                shared.branch(),
                mode.equals("drafts"));
    }

    @Override
    public OpenApiSpec spec() {
        return store.spec();
    }

    @Override
    public void prefetch(boolean servesFixtures, boolean recordsTests) {
        store.prefetch(servesFixtures, recordsTests);
    }

    @Override
    public List<StoredFixture> record(
            FixtureRecorder recorder, RecordingOrigin origin, List<RecordedInteraction> interactions) {
        return recorder.record(origin, interactions, recorded -> store.outbox().add(recorded, store));
    }

    @Override
    public ProbedResponseFields readProbeRecord(RecordingOrigin origin) {
        return recordsDrafts ? store.outbox().probedFields(origin, store) : ProbedResponseFields.read(store, origin);
    }

    @Override
    public void saveProbeRecord(RecordingOrigin origin, ProbedResponseFields probeRecord) {
        store.outbox().addProbedFields(origin, probeRecord, store);
    }

    @Override
    public boolean flush() {
        return store.outbox().finish();
    }
}
