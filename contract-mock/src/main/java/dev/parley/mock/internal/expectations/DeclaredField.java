package dev.parley.mock.internal.expectations;

import java.util.List;

/**
 * A response field that the consumer declares with {@code reads}.
 *
 * @param isOptional whether the consumer works without it, as with an {@code Optional} in its class
 */
record DeclaredField(List<Object> path, boolean isOptional) {
    DeclaredField child(Object step) {
        return new DeclaredField(BodySchemaLookup.childPath(path, step), isOptional);
    }
}
