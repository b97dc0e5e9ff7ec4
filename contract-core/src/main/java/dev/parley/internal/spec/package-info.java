/** One model of Swagger 2.0 and OpenAPI 3.x operations, and the routing of requests to them. */
@NullMarked
package dev.parley.internal.spec;

import org.jspecify.annotations.NullMarked;
