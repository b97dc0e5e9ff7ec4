/** Lints a folder of real specs. */
@NullMarked
package dev.parley.bench.lint;

import org.jspecify.annotations.NullMarked;
