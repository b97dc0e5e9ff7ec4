/** What makes a registry as quick and dependable to use as a folder: copies, batches, and drafts that wait. */
@NullMarked
package dev.parley.internal.offline;

import org.jspecify.annotations.NullMarked;
