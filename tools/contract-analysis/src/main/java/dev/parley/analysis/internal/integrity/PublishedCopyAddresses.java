package dev.parley.analysis.internal.integrity;

import dev.parley.internal.store.DocumentAddress;
import dev.parley.internal.store.DocumentKey;
import dev.parley.internal.store.DocumentKind;
import dev.parley.internal.version.PublishedFixtureReference;
import dev.parley.internal.version.PublishedSpecRepository;
import dev.parley.internal.version.PublishedVersion;
import java.util.stream.Stream;

/** Computes the address prefixes of the stored copies of specs, manifests and fixtures that a version requires. */
public final class PublishedCopyAddresses {
    private PublishedCopyAddresses() {}

    public static Stream<String> prefixesRequiredBy(PublishedVersion version) {
        Stream<DocumentKey> own = Stream.concat(
                version.contracts().values().stream()
                        .map(digest -> PublishedSpecRepository.key(version.service(), digest)),
                version.manifestSummary().map(declared -> declared.copyKey(version.service())).stream());
        return Stream.concat(
                own.map(key -> DocumentAddress.of(key).path()),
                version.fixtures().stream().map(PublishedFixtureReference::copyPathPrefix));
    }

    /** Removes the extra hash that only distinguishes copies of a fixture with the same content. */
    public static String prefixOf(DocumentAddress copy) {
        return copy.kind().equals(DocumentKind.FIXTURE_COPIES)
                ? copy.path().replaceFirst("(-\\p{XDigit}{12})-\\p{XDigit}{8}$", "$1")
                : copy.path();
    }
}
