/** The objects and fields that each OpenAPI version defines, and the messages for specs that do not follow them. */
@NullMarked
package dev.parley.analysis.internal.lint.grammar;

import org.jspecify.annotations.NullMarked;
