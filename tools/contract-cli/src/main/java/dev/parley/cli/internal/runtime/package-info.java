/** The {@code parley check-runtime} command. */
@NullMarked
package dev.parley.cli.internal.runtime;

import org.jspecify.annotations.NullMarked;
