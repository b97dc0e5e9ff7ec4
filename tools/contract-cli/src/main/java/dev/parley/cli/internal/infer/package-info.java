/** The {@code parley infer} command. */
@NullMarked
package dev.parley.cli.internal.infer;

import org.jspecify.annotations.NullMarked;
