/** The commands that run and administer a registry. */
@NullMarked
package dev.parley.cli.internal.registry;

import org.jspecify.annotations.NullMarked;
