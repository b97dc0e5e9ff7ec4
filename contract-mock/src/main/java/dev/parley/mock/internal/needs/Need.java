package dev.parley.mock.internal.needs;

import java.util.List;

/**
 * A response field that the consumer declares with {@code reads}.
 *
 * @param isOptional whether the consumer works without it, as with an {@code Optional} in its class
 */
record Need(List<Object> place, boolean isOptional) {}
