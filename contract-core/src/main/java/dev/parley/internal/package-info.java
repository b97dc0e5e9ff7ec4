/** Settings, limits and warnings. Nothing under {@code internal} is API. */
@NullMarked
package dev.parley.internal;

import org.jspecify.annotations.NullMarked;
