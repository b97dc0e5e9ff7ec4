/** Infers path templates from recorded paths, and groups calls into operations. */
@NullMarked
package dev.parley.interop.internal.infer.paths;

import org.jspecify.annotations.NullMarked;
