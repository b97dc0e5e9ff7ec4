/** Checks a manifest's structure, references, consistency and policies. */
@NullMarked
package dev.parley.manifest.internal.lint;

import org.jspecify.annotations.NullMarked;
