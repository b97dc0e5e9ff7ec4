/** The files of a spec, places in them, and references between them. */
@NullMarked
package dev.parley.internal.document;

import org.jspecify.annotations.NullMarked;
