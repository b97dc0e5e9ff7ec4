package dev.parley.internal.store;

/**
 * The address of a document. Its parts are any text: a back end makes them safe for itself.
 *
 * @param service the service that it belongs to
 * @param kind such as {@code fixtures}
 * @param group what it is filed under, such as an operation
 */
public record Key(String service, String kind, String group, String name) {}
