/** Writes OpenAPI operations, parameters, bodies and security schemes from recorded calls. */
@NullMarked
package dev.parley.interop.internal.infer.openapi;

import org.jspecify.annotations.NullMarked;
