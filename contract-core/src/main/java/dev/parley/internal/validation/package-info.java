/** Validates requests and responses against a spec, and formats the violations. */
@NullMarked
package dev.parley.internal.validation;

import org.jspecify.annotations.NullMarked;
