package dev.parley.internal.version;

import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.text.EnumNames;

/**
 * A rejected or deprecated fixture that was left out of a published version, although its consumer may still make the
 * call.
 *
 * @param call its request and states, as text
 */
public record LeftOutFixture(String provider, String id, String status, String call) {
    public static LeftOutFixture of(StoredFixture fixture) {
        return new LeftOutFixture(fixture.provider(), fixture.id(), EnumNames.of(fixture.status()), fixture.toString());
    }

    @Override
    public String toString() {
        return "the " + status + " fixture " + id + " of " + provider + ", " + call;
    }
}
