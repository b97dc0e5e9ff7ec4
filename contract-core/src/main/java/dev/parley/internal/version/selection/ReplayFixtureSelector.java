package dev.parley.internal.version.selection;

import dev.parley.internal.fixture.FixtureRepository;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.remote.CachingStore;
import dev.parley.internal.store.Store;
import dev.parley.internal.version.PublishedFixture;
import dev.parley.internal.version.PublishedFixtureReference;
import dev.parley.internal.version.PublishedVersion;
import dev.parley.internal.version.deployment.DeploymentRepository;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Selects the fixtures that a provider is verified against. */
public final class ReplayFixtureSelector {
    private ReplayFixtureSelector() {}

    /**
     * Returns the approved fixtures, plus the deprecated ones that a live consumer version in any environment still
     * depends on. They are sorted by descending priority and then by id. Fixtures that are limited to other
     * environments are left out.
     */
    public static List<StoredFixture> select(Store store, String provider, Optional<String> environment) {
        List<StoredFixture> fixtures = new ArrayList<>(new FixtureRepository(store).approved(provider));
        List<PublishedVersion> consumers = new DeploymentRepository(store).liveConsumers(provider, null);
        if (!consumers.isEmpty()
                && fixtures.addAll(deprecatedButRequired(CachingStore.wrap(store), provider, consumers, fixtures))) {
            fixtures.sort(StoredFixture.BY_PRIORITY);
        }
        fixtures.removeIf(fixture -> !fixture.isEnabledIn(environment));
        return fixtures;
    }

    private static List<StoredFixture> deprecatedButRequired(
            Store store, String provider, List<PublishedVersion> consumers, List<StoredFixture> approved) {
        Set<String> contentHashes =
                approved.stream().map(StoredFixture::contentHash).collect(Collectors.toCollection(HashSet::new));
        List<StoredFixture> required = new ArrayList<>();
        for (PublishedVersion consumer : consumers) {
            for (PublishedFixtureReference reference : consumer.fixtures()) {
                if (reference.provider().equals(provider) && !contentHashes.contains(reference.contentHash())) {
                    PublishedFixture published = reference.resolve(store);
                    if (published.isApproved() && contentHashes.add(reference.contentHash())) {
                        required.add(published.fixture());
                    }
                }
            }
        }
        return required;
    }
}
