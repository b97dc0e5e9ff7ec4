/** Copies a store between a folder and a registry. */
@NullMarked
package dev.parley.tasks.internal.transfer;

import org.jspecify.annotations.NullMarked;
