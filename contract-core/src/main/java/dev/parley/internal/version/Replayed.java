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

/** Chooses what a provider is held to. */
public final class Replayed {
    private Replayed() {}

    /**
     * The approved fixtures, and those since retired that a consumer's version relies on which is live anywhere: highest
     * priority first, ties by id. The retired ones are deprecated. One that is limited to other environments is left out.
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
