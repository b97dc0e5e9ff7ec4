/** The classes that jte generates from {@code src/main/jte}. */
@NullMarked
package dev.parley.reference.internal.templates;

import org.jspecify.annotations.NullMarked;
