package dev.parley.internal.version;

import dev.parley.internal.fixture.Frozen;
import dev.parley.internal.fixture.Relied;
import dev.parley.internal.fixture.Rerun;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.remote.Remembering;
import dev.parley.internal.store.Store;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Selects the fixtures that a provider is verified against. */
public final class Replayed {
    private Replayed() {}

    /**
     * Returns the approved fixtures, plus the deprecated ones that a live consumer version in any environment still
     * depends on. They are sorted by descending priority and then by id. Fixtures that are limited to other
     * environments are left out.
     */
    public static List<StoredFixture> fixtures(Store store, String provider, Optional<String> environment) {
        List<StoredFixture> fixtures = new ArrayList<>(Rerun.fixtures(store, provider));
        List<Published> consumers = new Deployments(store).liveConsumers(provider, null);
        if (!consumers.isEmpty() && fixtures.addAll(retired(Remembering.over(store), provider, consumers, fixtures))) {
            fixtures.sort(StoredFixture.BY_PRIORITY);
        }
        fixtures.removeIf(fixture -> !fixture.isFor(environment));
        return fixtures;
    }

    private static List<StoredFixture> retired(
            Store store, String provider, List<Published> consumers, List<StoredFixture> approved) {
        Set<String> contents =
                approved.stream().map(StoredFixture::content).collect(Collectors.toCollection(HashSet::new));
        List<StoredFixture> retired = new ArrayList<>();
        for (Published consumer : consumers) {
            for (Frozen frozen : consumer.fixtures()) {
                if (frozen.provider().equals(provider) && !contents.contains(frozen.content())) {
                    Relied relied = frozen.thaw(store);
                    if (relied.isApproved() && contents.add(frozen.content())) {
                        retired.add(relied.fixture());
                    }
                }
            }
        }
        return retired;
    }
}
