/** Reading, comparing and showing plain text. */
@NullMarked
package dev.parley.internal.text;

import org.jspecify.annotations.NullMarked;
