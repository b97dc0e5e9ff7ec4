package dev.parley.registry.internal.dashboard.review;

import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.json.Json;
import dev.parley.internal.store.DocumentAddress;
import dev.parley.internal.store.DocumentKind;
import dev.parley.internal.text.Sha256Digest;
import dev.parley.internal.text.Text;
import dev.parley.registry.internal.http.HttpProblemException;
import java.util.List;

/**
 * Identifies the exact state of a fixture that a page displayed. The review form sends it back, so that later changes
 * are detected.
 *
 * @param contentHash the hash of the content that an approval covers
 * @param documentHash the hash of the whole document, including status, notes and priority
 */
record FixtureFingerprint(DocumentAddress address, String contentHash, String documentHash) {
    static FixtureFingerprint of(StoredFixture fixture) {
        return new FixtureFingerprint(
                DocumentAddress.of(fixture.key()),
                fixture.contentHash(),
                Sha256Digest.hex(Json.compact(Json.canonical(fixture.document())), 32));
    }

    static FixtureFingerprint parse(String text) {
        List<String> parts = Text.split(text, ":");
        return DocumentAddress.parse(parts.get(0))
                .filter(address -> parts.size() == 3 && address.kind().equals(DocumentKind.FIXTURES))
                .map(address -> new FixtureFingerprint(address, parts.get(1), parts.get(2)))
                .orElseThrow(() -> HttpProblemException.malformed(
                        "The form does not name a fixture. Reload the page, and send it again."));
    }

    String serialize() {
        return address.path() + ":" + contentHash + ":" + documentHash;
    }
}
