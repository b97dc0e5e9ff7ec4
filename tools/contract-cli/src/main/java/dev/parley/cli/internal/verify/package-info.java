/** The {@code parley verify} and {@code parley report} commands. */
@NullMarked
package dev.parley.cli.internal.verify;

import org.jspecify.annotations.NullMarked;
