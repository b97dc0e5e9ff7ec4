package dev.parley.mock.internal.expectations;

import dev.parley.internal.json.JsonPath;

/**
 * A response field that the consumer declares with {@code reads}.
 *
 * @param isOptional whether the consumer works without it, as with an {@code Optional} in its class
 */
record ConsumerReadField(JsonPath path, boolean isOptional) {
    ConsumerReadField child(Object step) {
        return new ConsumerReadField(path.child(step), isOptional);
    }
}
