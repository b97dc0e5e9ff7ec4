package dev.parley.internal.store;

import java.util.List;
import java.util.Optional;

/** One page of documents, and the cursor of the next. It may be shorter than requested even if more pages follow. */
public record DocumentPage(List<StoredDocument> items, Optional<String> next) {}
