/** Reads and writes Pact files. */
@NullMarked
package dev.parley.interop.internal.pact;

import org.jspecify.annotations.NullMarked;
