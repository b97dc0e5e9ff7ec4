package dev.parley.internal.version;

import dev.parley.fixture.Fixture;
import dev.parley.internal.fixture.Shelf;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.remote.Remembering;
import dev.parley.internal.store.Store;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Finds a provider's consumers, and the fixtures that each of them depends on. */
public final class Dependents {
    private Dependents() {}

    /**
     * Finds the consumers that are live in an environment. Without an environment, finds those that are live anywhere,
     * and all that have a draft or an approved fixture. Throws for an unknown provider or environment.
     */
    public static Map<String, List<StoredFixture>> of(Store store, String provider, Optional<String> environment) {
        Deployments deployments = new Deployments(store);
        new Versions(store).requireProvider(provider);
        environment.ifPresent(deployments::requireEnvironment);
        Map<String, List<StoredFixture>> relied = new TreeMap<>();
        Store seen = Remembering.over(store);
        for (Published consumer : deployments.liveConsumers(provider, environment.orElse(null))) {
            consumer.relianceOn(provider, seen).stream()
                    .filter(fixture -> environment.isEmpty() || fixture.countsIn(environment))
                    .forEach(fixture -> add(relied, consumer.service(), fixture.fixture()));
        }
        for (StoredFixture fixture :
                environment.isEmpty() ? new Shelf(store).all(provider) : List.<StoredFixture>of()) {
            if (!fixture.consumer().isEmpty()
                    && (fixture.status() == Fixture.Status.APPROVED || fixture.status() == Fixture.Status.DRAFT)) {
                add(relied, fixture.consumer(), fixture);
            }
        }
        return relied;
    }

    private static void add(Map<String, List<StoredFixture>> relied, String consumer, StoredFixture fixture) {
        relied.computeIfAbsent(consumer, none -> new ArrayList<>()).add(fixture);
    }
}
