package dev.parley.mock.internal.recording;

import dev.parley.internal.fixture.ProbedResponseFields;
import dev.parley.internal.fixture.RecordingOrigin;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.fixture.TestFixturesByBranch;
import dev.parley.internal.fixture.http.sequence.RecordedInteraction;
import dev.parley.internal.fixture.recording.FixtureRecorder;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.store.Store;
import dev.parley.internal.version.selection.PublishedSpecSelector;
import java.util.List;

/** Mock storage in a folder, which each test reads and writes directly. */
record FolderMockStorage(Store store, String provider, ProjectContext project) implements MockStorage {
    @Override
    public OpenApiSpec spec() {
        return PublishedSpecSelector.loadSpec(store, provider, project);
    }

    @Override
    public void prefetch(boolean servesFixtures, boolean recordsTests) {}

    @Override
    public String branch() {
        return TestFixturesByBranch.MAIN_BRANCH;
    }

    @Override
    public List<StoredFixture> record(
            FixtureRecorder recorder, RecordingOrigin origin, List<RecordedInteraction> interactions) {
        return recorder.record(origin, interactions);
    }

    @Override
    public ProbedResponseFields readProbeRecord(RecordingOrigin origin) {
        return ProbedResponseFields.read(store, origin);
    }

    @Override
    public void saveProbeRecord(RecordingOrigin origin, ProbedResponseFields probeRecord) {
        probeRecord.write(store, origin);
    }

    @Override
    public boolean flush() {
        return true;
    }
}
