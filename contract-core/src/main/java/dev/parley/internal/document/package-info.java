/** Loads the files of a spec, tracks the file and line of each value, and resolves references. */
@NullMarked
package dev.parley.internal.document;

import org.jspecify.annotations.NullMarked;
