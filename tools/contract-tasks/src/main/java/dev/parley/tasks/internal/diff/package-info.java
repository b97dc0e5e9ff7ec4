/** Comparing two versions of a spec or manifest, and finding the consumers that each change breaks. */
@NullMarked
package dev.parley.tasks.internal.diff;

import org.jspecify.annotations.NullMarked;
