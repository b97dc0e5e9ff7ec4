/** Turns parameters and bodies into JSON values, and back. */
@NullMarked
package dev.parley.internal.wire;

import org.jspecify.annotations.NullMarked;
