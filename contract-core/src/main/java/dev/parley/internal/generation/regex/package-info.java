/** Generates strings that match regular expressions. */
@NullMarked
package dev.parley.internal.generation.regex;

import org.jspecify.annotations.NullMarked;
