package dev.parley.tasks.internal.diff;

import dev.parley.ParleyException;
import dev.parley.analysis.internal.diff.ResponseBodyReads;
import dev.parley.analysis.internal.graph.ProviderConsumerFinder;
import dev.parley.analysis.internal.integrity.DocumentConsistencyCheck;
import dev.parley.internal.fixture.FixtureRepository;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.store.DocumentKind;
import dev.parley.internal.store.DocumentSelector;
import dev.parley.internal.store.Store;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** A provider's consumers that are live in an environment, or else all. If required, it must have one somewhere. */
public record ConsumerSelection(String provider, Optional<String> environment, boolean isRequired) {
    /** The fixtures that each consumer relies on. */
    public Map<String, List<StoredFixture>> fixturesByConsumer(Store store) {
        // ProviderConsumerFinder would read all versions of a service without consumers, to see if it is a provider.
        return isRequired || hasAny(store)
                ? ProviderConsumerFinder.fixturesByConsumer(store, provider, environment)
                : Map.of();
    }

    /** Empty if no consumer is known, because an empty list would wrongly mean that a change breaks nobody. */
    public Optional<Map<String, List<StoredFixture>>> findKnown(Store store) {
        new DocumentConsistencyCheck(store).run();
        Map<String, List<StoredFixture>> found = fixturesByConsumer(store);
        boolean isKnown = !found.isEmpty() || environment.isPresent();
        if (!isKnown && isRequired) {
            throw new ParleyException(store.location() + " has no consumer's fixture for the provider \"" + provider
                    + "\". Check the provider's name and the store.");
        }
        UnaryOperator<StoredFixture> mark = fixture -> ResponseBodyReads.markIfNoFieldRequired(fixture, store);
        found.values().forEach(fixtures -> fixtures.replaceAll(mark));
        return isKnown ? Optional.of(found) : Optional.empty();
    }

    private boolean hasAny(Store store) {
        DocumentSelector consumers = DocumentSelector.of(provider, DocumentKind.CONSUMERS);
        return new FixtureRepository(store).hasAny(provider)
                || store.findFirst(consumers).isPresent();
    }
}
