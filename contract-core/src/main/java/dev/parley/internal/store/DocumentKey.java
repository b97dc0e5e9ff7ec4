package dev.parley.internal.store;

/** Identifies a document. A group subdivides a kind, as an operation does. Stores encode any text safely. */
public record DocumentKey(String service, DocumentKind kind, String group, String name) {}
