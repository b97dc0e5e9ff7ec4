/** The commands that copy a store, or clear what is old in it. */
@NullMarked
package dev.parley.cli.internal.transfer;

import org.jspecify.annotations.NullMarked;
