package dev.parley.registry.internal.dashboard.services;

import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.store.Store;
import dev.parley.internal.version.Dependents;
import dev.parley.internal.version.Versions;
import dev.parley.registry.internal.dashboard.page.Catalog;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A published service's consumers, with the fixtures that each relies on. */
final class Users {
    private Users() {}

    /** One that nobody uses has none. {@link Dependents} would read all of its versions to see whether it is a provider. */
    static Map<String, List<StoredFixture>> of(Store store, String service, Optional<String> environment) {
        Catalog catalog = new Catalog(store);
        return catalog.hasFixtures(service)
                        || !catalog.first(new Versions(store).consumersOf(service), 1)
                                .isEmpty()
                ? Dependents.of(store, service, environment)
                : Map.of();
    }
}
