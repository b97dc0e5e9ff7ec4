/** The extension behind the annotation. Nothing under {@code internal} is API. */
@NullMarked
package dev.parley.junit5.internal;

import org.jspecify.annotations.NullMarked;
