/** The validators' benchmark. */
@NullMarked
package dev.parley.bench.validators;

import org.jspecify.annotations.NullMarked;
