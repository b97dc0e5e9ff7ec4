/** A reference as plain values, which the HTML and Markdown writers each escape in their own way. */
@NullMarked
package dev.parley.reference.internal.page;

import org.jspecify.annotations.NullMarked;
