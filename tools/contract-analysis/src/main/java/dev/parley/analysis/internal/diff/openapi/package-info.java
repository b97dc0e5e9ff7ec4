/** Compares two OpenAPI specs, operation by operation. */
@NullMarked
package dev.parley.analysis.internal.diff.openapi;

import org.jspecify.annotations.NullMarked;
