/** {@code parley docs}. */
@NullMarked
package dev.parley.cli.internal.reference;

import org.jspecify.annotations.NullMarked;
