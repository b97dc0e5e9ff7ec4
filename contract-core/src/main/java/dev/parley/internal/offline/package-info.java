/** Lets tests use a registry quickly, and while it is down: local caches, batched uploads and pending drafts. */
@NullMarked
package dev.parley.internal.offline;

import org.jspecify.annotations.NullMarked;
