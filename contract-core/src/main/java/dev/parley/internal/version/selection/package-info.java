/** Selecting the published spec and the fixtures that a test run uses. */
@NullMarked
package dev.parley.internal.version.selection;

import org.jspecify.annotations.NullMarked;
