/** Converts CTR files, which list a service's endpoints, to OpenAPI. */
@NullMarked
package dev.parley.internal.ctr;

import org.jspecify.annotations.NullMarked;
