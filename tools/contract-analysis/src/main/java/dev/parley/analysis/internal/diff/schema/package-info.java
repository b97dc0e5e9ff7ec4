/** Decides whether every value that one schema admits is admitted by another, and finds a value where it is not so. */
@NullMarked
package dev.parley.analysis.internal.diff.schema;

import org.jspecify.annotations.NullMarked;
