/** Input limits and small types that all other packages use. Nothing under {@code internal} is API. */
@NullMarked
package dev.parley.internal;

import org.jspecify.annotations.NullMarked;
