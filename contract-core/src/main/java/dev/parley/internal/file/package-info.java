/** File system operations: atomic writes, folder listings and safe file names. */
@NullMarked
package dev.parley.internal.file;

import org.jspecify.annotations.NullMarked;
