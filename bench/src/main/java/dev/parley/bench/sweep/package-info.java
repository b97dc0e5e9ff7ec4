/** Generates and validates an exchange for every operation of a folder of real specs. */
@NullMarked
package dev.parley.bench.sweep;

import org.jspecify.annotations.NullMarked;
