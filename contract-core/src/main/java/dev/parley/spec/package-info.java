/** An OpenAPI description and its operations. */
@NullMarked
package dev.parley.spec;

import org.jspecify.annotations.NullMarked;
