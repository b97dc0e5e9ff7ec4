/** Reading, comparing, encoding and formatting plain text. */
@NullMarked
package dev.parley.internal.text;

import org.jspecify.annotations.NullMarked;
