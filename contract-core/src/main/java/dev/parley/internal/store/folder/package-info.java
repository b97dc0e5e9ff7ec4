/** The store that keeps each document as a file in a folder. */
@NullMarked
package dev.parley.internal.store.folder;

import org.jspecify.annotations.NullMarked;
