/** The commands that run and administer a registry, or serve its dashboard for a local folder. */
@NullMarked
package dev.parley.cli.internal.registry;

import org.jspecify.annotations.NullMarked;
