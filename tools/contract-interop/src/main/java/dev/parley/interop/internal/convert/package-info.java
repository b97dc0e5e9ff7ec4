/** Converts specs of any version, in any number of files, to one OpenAPI 3.0 or 3.1 document. */
@NullMarked
package dev.parley.interop.internal.convert;

import org.jspecify.annotations.NullMarked;
