/** Reads Pact files and converts their interactions to draft fixtures. */
@NullMarked
package dev.parley.interop.internal.pact;

import org.jspecify.annotations.NullMarked;
