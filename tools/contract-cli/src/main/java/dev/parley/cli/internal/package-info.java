/** The entry point and the command list of {@code parley}, whose flags and output are API but whose classes are not. */
@NullMarked
package dev.parley.cli.internal;

import org.jspecify.annotations.NullMarked;
