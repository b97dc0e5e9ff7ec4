/** The commands that run a registry and look after it. */
@NullMarked
package dev.parley.cli.internal.registry;

import org.jspecify.annotations.NullMarked;
