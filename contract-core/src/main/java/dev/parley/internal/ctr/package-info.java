/** CTR files, which list a service's endpoints, read as OpenAPI. */
@NullMarked
package dev.parley.internal.ctr;

import org.jspecify.annotations.NullMarked;
