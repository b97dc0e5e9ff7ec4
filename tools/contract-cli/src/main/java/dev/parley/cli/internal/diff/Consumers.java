package dev.parley.cli.internal.diff;

import dev.parley.ParleyException;
import dev.parley.internal.fixture.ProbeRecord;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.store.Store;
import dev.parley.internal.version.Audit;
import dev.parley.internal.version.Dependents;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds the consumers of a provider, and the fixtures that each relies on. */
public final class Consumers {
    private Consumers() {}

    /**
     * Fails if the whole store has no consumer, because every change would then pass. A single environment may have
     * none.
     */
    public static Map<String, List<StoredFixture>> of(Store store, String provider, Optional<String> environment) {
        new Audit(store).run();
        Map<String, List<StoredFixture>> relied = Dependents.of(store, provider, environment);
        if (relied.isEmpty() && environment.isEmpty()) {
            throw new ParleyException(store.location() + " has no consumer's fixture for the provider \"" + provider
                    + "\". Check --provider and --store.");
        }
        relied.values().forEach(fixtures -> fixtures.replaceAll(fixture -> ProbeRecord.noted(fixture, store)));
        return relied;
    }
}
