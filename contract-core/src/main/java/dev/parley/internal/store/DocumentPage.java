package dev.parley.internal.store;

import java.util.List;
import java.util.Optional;

/**
 * One page of a list of documents. It may be shorter than requested even if more pages follow.
 *
 * @param next the cursor of the next page, if there is one
 */
public record DocumentPage(List<StoredDocument> items, Optional<String> next) {}
