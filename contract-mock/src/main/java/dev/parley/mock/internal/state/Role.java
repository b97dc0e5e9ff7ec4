package dev.parley.mock.internal.state;

/** What an operation does to a collection. */
enum Role {
    CREATE,
    LIST,
    READ,
    REPLACE,
    PATCH,
    DELETE
}
