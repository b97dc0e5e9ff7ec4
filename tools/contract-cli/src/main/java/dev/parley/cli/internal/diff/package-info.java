/**
 * The {@code parley diff} command: it loads specs and manifests from files, git or the store, and formats their
 * changes.
 */
@NullMarked
package dev.parley.cli.internal.diff;

import org.jspecify.annotations.NullMarked;
