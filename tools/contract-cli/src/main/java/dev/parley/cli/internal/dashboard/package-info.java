/** The {@code parley ui} command. */
@NullMarked
package dev.parley.cli.internal.dashboard;

import org.jspecify.annotations.NullMarked;
