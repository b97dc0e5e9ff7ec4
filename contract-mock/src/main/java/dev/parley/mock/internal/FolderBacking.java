package dev.parley.mock.internal;

import dev.parley.internal.fixture.Branches;
import dev.parley.internal.fixture.Interaction;
import dev.parley.internal.fixture.Origin;
import dev.parley.internal.fixture.ProbeRecord;
import dev.parley.internal.fixture.Recorder;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.spec.OpenApi;
import dev.parley.internal.store.Store;
import dev.parley.internal.version.SpecChoice;
import java.util.List;

/** Mock storage in a folder, which each test reads and writes directly. */
record FolderBacking(Store store, String provider, ProjectContext settings) implements Backing {
    @Override
    public OpenApi spec() {
        return SpecChoice.of(store, provider, settings);
    }

    @Override
    public void prepare(boolean serves, boolean recordsTests) {}

    @Override
    public String branch() {
        return Branches.TRUNK;
    }

    @Override
    public List<StoredFixture> record(Recorder recorder, Origin origin, List<Interaction> interactions) {
        return recorder.record(origin, interactions);
    }

    @Override
    public ProbeRecord measured(Origin origin) {
        return ProbeRecord.read(store, origin);
    }

    @Override
    public void keep(Origin origin, ProbeRecord measured) {
        measured.write(store, origin);
    }

    @Override
    public boolean finish() {
        return true;
    }
}
