/** The classes that jte generates from {@code src/main/jte}. */
@NullMarked
package dev.parley.registry.internal.templates;

import org.jspecify.annotations.NullMarked;
