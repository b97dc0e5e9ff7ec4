package dev.parley.internal.store;

/**
 * Identifies a document in a store. The parts may be any text: each store encodes them safely.
 *
 * @param service the service that the document belongs to
 * @param group a subdivision of the kind, such as an operation
 */
public record DocumentKey(String service, DocumentKind kind, String group, String name) {}
