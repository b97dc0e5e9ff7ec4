/** The commands that copy a store to or from a registry, or remove its old versions. */
@NullMarked
package dev.parley.cli.internal.transfer;

import org.jspecify.annotations.NullMarked;
