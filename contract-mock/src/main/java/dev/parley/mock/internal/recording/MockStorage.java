package dev.parley.mock.internal.recording;

import dev.parley.internal.fixture.TestFixturesByBranch;
import dev.parley.internal.offline.OnlineRegistryStore;
import dev.parley.internal.offline.RegistryCacheStore;
import dev.parley.internal.offline.StoreFactory;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.store.Store;
import dev.parley.internal.version.selection.PublishedSpecSelector;
import org.jspecify.annotations.Nullable;

/**
 * The store that one mock reads and records to.
 *
 * @param registry for a registry, the local copy that is read, with the outbox that is written; null for a folder
 */
public record MockStorage(Store store, @Nullable RegistryCacheStore registry, String branch) {
    public static MockStorage of(String provider, ProjectContext project) {
        Store store = StoreFactory.open(project);
        if (!store.isRemote()) {
            return new MockStorage(store, null, TestFixturesByBranch.MAIN_BRANCH);
        }
        OnlineRegistryStore online = OnlineRegistryStore.of(store).orElseThrow();
        boolean isFrozen = MockRecorder.recordMode(project).equals("frozen");
        RegistryCacheStore registry = online.cacheForMock(provider, project.consumerName(), !isFrozen);
        return new MockStorage(registry, registry, online.branch());
    }

    /** Returns the provider's published spec. */
    public OpenApiSpec spec(String provider, ProjectContext project) {
        return registry == null ? PublishedSpecSelector.loadSpec(store, provider, project) : registry.spec();
    }

    /** Loads in advance the documents that the mock will read from a registry. */
    public void prefetch(boolean servesFixtures, boolean recordsTests) {
        if (registry != null) {
            registry.prefetch(servesFixtures, recordsTests);
        }
    }
}
