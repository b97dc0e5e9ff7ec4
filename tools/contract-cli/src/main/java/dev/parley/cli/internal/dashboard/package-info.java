/** {@code parley ui}. */
@NullMarked
package dev.parley.cli.internal.dashboard;

import org.jspecify.annotations.NullMarked;
