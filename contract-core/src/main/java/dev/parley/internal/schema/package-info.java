/** The schemas of every OpenAPI version, read as one dialect and evaluated. */
@NullMarked
package dev.parley.internal.schema;

import org.jspecify.annotations.NullMarked;
