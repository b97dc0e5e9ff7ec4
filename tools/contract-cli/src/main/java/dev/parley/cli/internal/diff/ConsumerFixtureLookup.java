package dev.parley.cli.internal.diff;

import dev.parley.ParleyException;
import dev.parley.analysis.internal.graph.ProviderConsumerFinder;
import dev.parley.analysis.internal.integrity.StoreDamageCheck;
import dev.parley.internal.fixture.ProbedResponseFields;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.store.Store;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds the consumers of a provider, and the fixtures that each relies on. */
public final class ConsumerFixtureLookup {
    private ConsumerFixtureLookup() {}

    /**
     * Fails if the whole store has no consumer, because every change would then pass. A single environment may have
     * none.
     */
    public static Map<String, List<StoredFixture>> of(Store store, String provider, Optional<String> environment) {
        new StoreDamageCheck(store).run();
        Map<String, List<StoredFixture>> fixturesByConsumer =
                ProviderConsumerFinder.fixturesByConsumer(store, provider, environment);
        if (fixturesByConsumer.isEmpty() && environment.isEmpty()) {
            throw new ParleyException(store.location() + " has no consumer's fixture for the provider \"" + provider
                    + "\". Check --provider and --store.");
        }
        fixturesByConsumer
                .values()
                .forEach(fixtures ->
                        fixtures.replaceAll(fixture -> ProbedResponseFields.markIfNoFieldRequired(fixture, store)));
        return fixturesByConsumer;
    }
}
