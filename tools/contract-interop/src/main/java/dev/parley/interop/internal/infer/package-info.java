/** Infers an OpenAPI spec from recorded traffic. */
@NullMarked
package dev.parley.interop.internal.infer;

import org.jspecify.annotations.NullMarked;
