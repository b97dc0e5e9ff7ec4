/** The interface for storing JSON documents by key. It does not know what the documents mean. */
@NullMarked
package dev.parley.internal.store;

import org.jspecify.annotations.NullMarked;
