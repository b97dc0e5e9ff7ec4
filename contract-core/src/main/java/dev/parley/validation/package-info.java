/** Checks requests and responses against a spec. */
@NullMarked
package dev.parley.validation;

import org.jspecify.annotations.NullMarked;
