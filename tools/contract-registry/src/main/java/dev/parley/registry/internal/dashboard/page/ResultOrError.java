package dev.parley.registry.internal.dashboard.page;

import java.util.Optional;

/** The result of a page's query, or its error message. Both are empty if nothing was requested. */
public record ResultOrError<T>(Optional<T> value, String error) {}
