/** The {@code parley} command: it parses, calls and prints. Its flags and output are API; its classes are not. */
@NullMarked
package dev.parley.cli.internal;

import org.jspecify.annotations.NullMarked;
