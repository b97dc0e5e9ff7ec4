/** Keeps JSON documents, and knows nothing of what they mean. */
@NullMarked
package dev.parley.internal.store;

import org.jspecify.annotations.NullMarked;
