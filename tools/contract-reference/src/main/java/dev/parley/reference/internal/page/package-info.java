/** The API reference as plain values, and the HTML and Markdown renderers, which each do their own escaping. */
@NullMarked
package dev.parley.reference.internal.page;

import org.jspecify.annotations.NullMarked;
