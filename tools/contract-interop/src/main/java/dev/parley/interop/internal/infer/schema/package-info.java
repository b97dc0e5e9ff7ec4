/** Finds the schemas that admit the values that were seen, and shares and names them. */
@NullMarked
package dev.parley.interop.internal.infer.schema;

import org.jspecify.annotations.NullMarked;
