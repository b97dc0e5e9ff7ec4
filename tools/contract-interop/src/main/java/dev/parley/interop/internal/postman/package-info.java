/** Reads Postman collections (formats 2.0 and 2.1) and environments. */
@NullMarked
package dev.parley.interop.internal.postman;

import org.jspecify.annotations.NullMarked;
