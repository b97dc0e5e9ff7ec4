/** {@code parley check-runtime}. */
@NullMarked
package dev.parley.cli.internal.runtime;

import org.jspecify.annotations.NullMarked;
