/** Decodes parameters and bodies to the JSON values that their schemas describe, and encodes them again. */
@NullMarked
package dev.parley.internal.wire;

import org.jspecify.annotations.NullMarked;
