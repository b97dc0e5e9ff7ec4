/** The checks that lint runs on an OpenAPI spec. */
@NullMarked
package dev.parley.analysis.internal.lint.checks;

import org.jspecify.annotations.NullMarked;
