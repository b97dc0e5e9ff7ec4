/** Deletes old versions from a store. */
@NullMarked
package dev.parley.tasks.internal.retention;

import org.jspecify.annotations.NullMarked;
