package dev.parley.mock.internal.needs;

import java.util.List;

/**
 * A place that the consumer declares it reads.
 *
 * @param isOptional whether it can do without, as with an {@code Optional} in its class
 */
record Need(List<Object> place, boolean isOptional) {}
