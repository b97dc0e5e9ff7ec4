/** Formats an example request as code for curl, Java, JavaScript and Python. */
@NullMarked
package dev.parley.reference.internal.snippets;

import org.jspecify.annotations.NullMarked;
