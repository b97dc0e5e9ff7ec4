/** Seeded random data: a seed for each position in a value, and realistic text and numbers for fields and formats. */
@NullMarked
package dev.parley.internal.generation.data;

import org.jspecify.annotations.NullMarked;
