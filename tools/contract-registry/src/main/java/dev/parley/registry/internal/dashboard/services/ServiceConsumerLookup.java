package dev.parley.registry.internal.dashboard.services;

import dev.parley.analysis.internal.graph.ProviderConsumerFinder;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.store.Store;
import dev.parley.internal.version.VersionRepository;
import dev.parley.registry.internal.dashboard.page.DashboardQueries;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds the consumers of a published service, with the fixtures that each relies on. */
final class ServiceConsumerLookup {
    private ServiceConsumerLookup() {}

    /**
     * Returns early for a service without consumers, because {@link ProviderConsumerFinder} would read all its versions
     * to check whether it is a provider.
     */
    static Map<String, List<StoredFixture>> of(Store store, String service, Optional<String> environment) {
        DashboardQueries queries = new DashboardQueries(store);
        return queries.hasFixtures(service)
                        || !queries.firstNames(new VersionRepository(store).consumersOf(service), 1)
                                .isEmpty()
                ? ProviderConsumerFinder.fixturesByConsumer(store, service, environment)
                : Map.of();
    }
}
