package dev.parley.mock.internal;

import dev.parley.internal.fixture.Interaction;
import dev.parley.internal.fixture.Origin;
import dev.parley.internal.fixture.ProbeRecord;
import dev.parley.internal.fixture.Recorder;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.offline.SharedStore;
import dev.parley.internal.offline.WorkingCopy;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.spec.OpenApi;
import dev.parley.internal.store.Build;
import dev.parley.internal.store.Store;
import java.util.List;

/** Mock storage in a registry, which is read through a local copy and written in batches. */
record RegistryBacking(WorkingCopy store, String branch, boolean records) implements Backing {
    static Backing of(Store opened, String provider, ProjectContext settings) {
        SharedStore shared = SharedStore.of(opened).orElseThrow();
        String mode = Tape.modeIn(settings);
        return new RegistryBacking(
                shared.workingCopy(provider, Build.consumer(settings), !mode.equals("frozen")),
                shared.branch(),
                mode.equals("drafts"));
    }

    @Override
    public OpenApi spec() {
        return store.spec();
    }

    @Override
    public void prepare(boolean serves, boolean recordsTests) {
        store.prepare(serves, recordsTests);
    }

    @Override
    public List<StoredFixture> record(Recorder recorder, Origin origin, List<Interaction> interactions) {
        return recorder.record(origin, interactions, recorded -> store.outbox().add(recorded, store));
    }

    @Override
    public ProbeRecord measured(Origin origin) {
        return records ? store.outbox().measured(origin, store) : ProbeRecord.read(store, origin);
    }

    @Override
    public void keep(Origin origin, ProbeRecord measured) {
        store.outbox().keep(origin, measured, store);
    }

    @Override
    public boolean finish() {
        return store.outbox().finish();
    }
}
