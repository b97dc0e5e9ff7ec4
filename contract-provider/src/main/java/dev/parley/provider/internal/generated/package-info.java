/** Runs the tests generated from a spec: validates and sends each case, checks the response and shrinks failures. */
@NullMarked
package dev.parley.provider.internal.generated;

import org.jspecify.annotations.NullMarked;
