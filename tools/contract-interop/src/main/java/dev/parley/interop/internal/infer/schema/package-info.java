/** Infers schemas from observed values, and names the ones that become components. */
@NullMarked
package dev.parley.interop.internal.infer.schema;

import org.jspecify.annotations.NullMarked;
