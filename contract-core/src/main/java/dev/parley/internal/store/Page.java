package dev.parley.internal.store;

import java.util.List;
import java.util.Optional;

/**
 * A part of a long list. It may be shorter than was asked for, though more follow.
 *
 * @param next where the following page starts, if there is one
 */
public record Page(List<Stored> items, Optional<String> next) {}
