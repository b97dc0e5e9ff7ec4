package dev.parley.mock.internal.stateful.collection;

/** What an operation does to a collection. */
public enum CrudAction {
    CREATE,
    LIST,
    READ,
    REPLACE,
    PATCH,
    DELETE
}
