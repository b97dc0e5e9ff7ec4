/** Writes operations and whole specs from calls. */
@NullMarked
package dev.parley.interop.internal.infer.openapi;

import org.jspecify.annotations.NullMarked;
