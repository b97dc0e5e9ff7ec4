package dev.parley.mock.internal.expectations;

import dev.parley.internal.json.JsonPath;

/**
 * A response field that the consumer declares with {@code reads}.
 *
 * @param isOptional whether the consumer works without it, as with an {@code Optional} in its class
 */
record DeclaredField(JsonPath path, boolean isOptional) {
    DeclaredField child(Object step) {
        return new DeclaredField(path.child(step), isOptional);
    }
}
