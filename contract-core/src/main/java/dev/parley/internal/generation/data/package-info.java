/**
 * Seeded random data: the seed for each position in a value, and realistic text and numbers for field names and
 * formats.
 */
@NullMarked
package dev.parley.internal.generation.data;

import org.jspecify.annotations.NullMarked;
