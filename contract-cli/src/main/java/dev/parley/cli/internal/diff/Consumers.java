package dev.parley.cli.internal.diff;

import dev.parley.ParleyException;
import dev.parley.fixture.Fixture;
import dev.parley.internal.Settings;
import dev.parley.internal.fixture.Shelf;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.store.Store;
import dev.parley.internal.text.Nearest;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Finds the consumers of a provider, and the fixtures that each relies on. */
final class Consumers {
    private Consumers() {}

    /** Those with a draft or an approved fixture in the store. To find none is an error, since all would then pass. */
    static Map<String, List<StoredFixture>> of(Settings settings, String provider) {
        Store store = Store.open(settings);
        Shelf shelf = new Shelf(store);
        Map<String, List<StoredFixture>> relied = shelf.all(provider).stream()
                .filter(fixture -> !fixture.consumer().isEmpty()
                        && (fixture.status() == Fixture.Status.APPROVED || fixture.status() == Fixture.Status.DRAFT))
                .collect(Collectors.groupingBy(StoredFixture::consumer));
        if (relied.isEmpty()) {
            List<String> others = shelf.all(null).stream()
                    .map(StoredFixture::provider)
                    .filter(name -> !name.equals(provider))
                    .distinct()
                    .sorted()
                    .toList();
            throw new ParleyException(store.location() + " has no consumer's fixture for the provider \"" + provider
                    + "\"." + Nearest.hint(provider, others) + " Check --provider and --store.");
        }
        return relied;
    }
}
