/** The {@code parley init} command, and the handling of manifest arguments for other commands. */
@NullMarked
package dev.parley.cli.internal.manifest;

import org.jspecify.annotations.NullMarked;
