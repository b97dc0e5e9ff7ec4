package dev.parley.registry.internal.dashboard.services;

import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.store.Store;
import dev.parley.internal.version.Dependents;
import dev.parley.internal.version.Versions;
import dev.parley.registry.internal.dashboard.page.Catalog;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds the consumers of a published service, with the fixtures that each relies on. */
final class Users {
    private Users() {}

    /**
     * Returns early for a service without consumers, because {@link Dependents} would read all its versions to check
     * whether it is a provider.
     */
    static Map<String, List<StoredFixture>> of(Store store, String service, Optional<String> environment) {
        Catalog catalog = new Catalog(store);
        return catalog.hasFixtures(service)
                        || !catalog.first(new Versions(store).consumersOf(service), 1)
                                .isEmpty()
                ? Dependents.of(store, service, environment)
                : Map.of();
    }
}
