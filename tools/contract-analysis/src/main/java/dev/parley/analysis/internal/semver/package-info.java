/** Semantic versions and version ranges. */
@NullMarked
package dev.parley.analysis.internal.semver;

import org.jspecify.annotations.NullMarked;
