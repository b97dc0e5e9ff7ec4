/** Semantic versions, and ranges of them. */
@NullMarked
package dev.parley.analysis.internal.semver;

import org.jspecify.annotations.NullMarked;
