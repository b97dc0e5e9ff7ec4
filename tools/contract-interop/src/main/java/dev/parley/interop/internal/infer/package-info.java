/** Infers an OpenAPI spec from traffic. */
@NullMarked
package dev.parley.interop.internal.infer;

import org.jspecify.annotations.NullMarked;
