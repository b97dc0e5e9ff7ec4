/** One model of Swagger 2.0 and OpenAPI 3.x operations. */
@NullMarked
package dev.parley.internal.spec;

import org.jspecify.annotations.NullMarked;
