package dev.parley.internal.version;

import dev.parley.internal.fixture.Frozen;
import dev.parley.internal.store.Address;
import dev.parley.internal.store.Key;
import java.util.stream.Stream;

/** Computes the address prefixes of the stored copies of specs, manifests and fixtures that a version requires. */
final class Copies {
    private Copies() {}

    static Stream<String> neededBy(Published version) {
        Stream<Key> own = Stream.concat(
                version.spec().map(any -> SpecCopies.key(version)).stream(),
                version.declaration().map(declared -> declared.copyKey(version.service())).stream());
        return Stream.concat(
                own.map(key -> Address.of(key).path()),
                version.fixtures().stream().map(Frozen::copyPath));
    }

    /** Removes the extra hash that only distinguishes copies of a fixture with the same content. */
    static String stemOf(Address copy) {
        return copy.kind().equals(Frozen.KIND)
                ? copy.path().replaceFirst("(-\\p{XDigit}{12})-\\p{XDigit}{8}$", "$1")
                : copy.path();
    }
}
