/** Spells a request as a call in curl, Java, JavaScript and Python. */
@NullMarked
package dev.parley.reference.internal.calls;

import org.jspecify.annotations.NullMarked;
