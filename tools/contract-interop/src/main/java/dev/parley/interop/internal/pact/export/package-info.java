/** Writes fixtures as Pact V3 files. */
@NullMarked
package dev.parley.interop.internal.pact.export;

import org.jspecify.annotations.NullMarked;
