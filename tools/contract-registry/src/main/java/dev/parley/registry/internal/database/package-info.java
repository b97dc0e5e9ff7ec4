/** The registry's database, on SQLite or PostgreSQL, and the store implemented on it. */
@NullMarked
package dev.parley.registry.internal.database;

import org.jspecify.annotations.NullMarked;
