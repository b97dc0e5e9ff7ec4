package dev.parley.tasks.internal.review;

import dev.parley.fixture.Fixture;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.json.Json;
import dev.parley.internal.store.DocumentAddress;
import dev.parley.internal.store.DocumentKey;
import dev.parley.internal.store.DocumentKind;
import dev.parley.internal.text.Sha256Digest;
import dev.parley.internal.text.Text;
import java.util.List;
import java.util.Optional;

/**
 * A fixture as its reviewer saw it, so that later changes are detected. An empty hash is not checked.
 *
 * @param contentHash the hash of the content that an approval covers
 * @param documentHash the hash of the whole document, including status, notes and priority
 */
public record FixtureFingerprint(DocumentKey key, Optional<String> contentHash, Optional<String> documentHash) {
    public static FixtureFingerprint ofDocument(StoredFixture fixture) {
        String hash = Sha256Digest.hex(Json.compact(Json.canonical(fixture.document())), 32);
        return new FixtureFingerprint(fixture.key(), Optional.of(fixture.contentHash()), Optional.of(hash));
    }

    public static FixtureFingerprint ofContent(StoredFixture fixture, String contentHash) {
        return new FixtureFingerprint(fixture.key(), Optional.of(contentHash), Optional.empty());
    }

    static FixtureFingerprint ofKey(Fixture fixture) {
        return new FixtureFingerprint(StoredFixture.of(fixture).key(), Optional.empty(), Optional.empty());
    }

    /** Parses the result of {@link #serialize}. Empty for any other text. */
    public static Optional<FixtureFingerprint> parse(String text) {
        List<String> parts = Text.split(text, ":");
        return DocumentAddress.parse(parts.get(0))
                .filter(address -> parts.size() == 3 && address.kind().equals(DocumentKind.FIXTURES))
                .map(address ->
                        new FixtureFingerprint(address.key(), Optional.of(parts.get(1)), Optional.of(parts.get(2))));
    }

    /** Needs both hashes. */
    public String serialize() {
        return DocumentAddress.of(key).path() + ":" + contentHash.orElseThrow() + ":" + documentHash.orElseThrow();
    }
}
