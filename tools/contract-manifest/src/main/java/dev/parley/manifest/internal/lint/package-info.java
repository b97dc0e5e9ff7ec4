/** Checks a manifest in four layers: structure, cross-references, meaning and policies. */
@NullMarked
package dev.parley.manifest.internal.lint;

import org.jspecify.annotations.NullMarked;
