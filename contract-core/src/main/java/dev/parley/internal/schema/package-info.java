/** Reads the schemas of every OpenAPI version as JSON Schema 2020-12, and validates values against them. */
@NullMarked
package dev.parley.internal.schema;

import org.jspecify.annotations.NullMarked;
