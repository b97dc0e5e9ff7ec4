/** The {@code parley init} and {@code parley check-runtime} commands, which work on a service manifest. */
@NullMarked
package dev.parley.cli.internal.manifest;

import org.jspecify.annotations.NullMarked;
