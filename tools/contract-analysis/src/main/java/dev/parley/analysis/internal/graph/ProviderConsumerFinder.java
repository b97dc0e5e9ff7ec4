package dev.parley.analysis.internal.graph;

import dev.parley.fixture.Fixture;
import dev.parley.internal.fixture.FixtureRepository;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.remote.CachingStore;
import dev.parley.internal.store.Store;
import dev.parley.internal.version.PublishedVersion;
import dev.parley.internal.version.VersionRepository;
import dev.parley.internal.version.deployment.DeploymentRepository;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Finds a provider's consumers, and the fixtures that each of them depends on. */
public final class ProviderConsumerFinder {
    private ProviderConsumerFinder() {}

    /**
     * Finds the consumers that are live in an environment. Without an environment, finds those that are live anywhere,
     * and all that have a draft or an approved fixture. Throws for an unknown provider or environment.
     */
    public static Map<String, List<StoredFixture>> fixturesByConsumer(
            Store store, String provider, Optional<String> environment) {
        DeploymentRepository deployments = new DeploymentRepository(store);
        new VersionRepository(store).requireProvider(provider);
        environment.ifPresent(deployments::requireEnvironment);
        Map<String, List<StoredFixture>> byConsumer = new TreeMap<>();
        Store cache = CachingStore.wrap(store);
        for (PublishedVersion consumer : deployments.liveConsumers(provider, environment.orElse(null))) {
            consumer.resolveFixtures(provider, cache).stream()
                    .filter(fixture -> environment.isEmpty() || fixture.appliesTo(environment))
                    .forEach(fixture -> add(byConsumer, consumer.service(), fixture.fixture()));
        }
        for (StoredFixture fixture :
                environment.isEmpty() ? new FixtureRepository(store).all(provider) : List.<StoredFixture>of()) {
            if (!fixture.consumer().isEmpty()
                    && (fixture.status() == Fixture.Status.APPROVED || fixture.status() == Fixture.Status.DRAFT)) {
                add(byConsumer, fixture.consumer(), fixture);
            }
        }
        return byConsumer;
    }

    private static void add(Map<String, List<StoredFixture>> byConsumer, String consumer, StoredFixture fixture) {
        byConsumer.computeIfAbsent(consumer, none -> new ArrayList<>()).add(fixture);
    }
}
