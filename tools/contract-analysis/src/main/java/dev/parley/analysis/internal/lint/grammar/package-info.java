/** The objects and fields that each OpenAPI version defines. */
@NullMarked
package dev.parley.analysis.internal.lint.grammar;

import org.jspecify.annotations.NullMarked;
