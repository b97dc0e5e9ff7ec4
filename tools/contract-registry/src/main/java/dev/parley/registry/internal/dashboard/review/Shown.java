package dev.parley.registry.internal.dashboard.review;

import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.json.Json;
import dev.parley.internal.store.Address;
import dev.parley.internal.store.Digest;
import dev.parley.internal.text.Text;
import dev.parley.registry.internal.http.Problem;
import java.util.List;

/**
 * Identifies the exact state of a fixture that a page displayed. The review form sends it back, so that later changes
 * are detected.
 *
 * @param content the hash of the content that an approval covers
 * @param whole the hash of the whole document, including status, notes and priority
 */
record Shown(Address address, String content, String whole) {
    static Shown of(StoredFixture fixture) {
        return new Shown(
                Address.of(fixture.key()),
                fixture.content(),
                Digest.of(Json.compact(Json.canonical(fixture.document())), 32));
    }

    static Shown parse(String text) {
        List<String> parts = Text.split(text, ":");
        return Address.parse(parts.get(0))
                .filter(address -> parts.size() == 3 && address.kind().equals("fixtures"))
                .map(address -> new Shown(address, parts.get(1), parts.get(2)))
                .orElseThrow(() ->
                        Problem.malformed("The form does not name a fixture. Reload the page, and send it again."));
    }

    String text() {
        return address.path() + ":" + content + ":" + whole;
    }
}
