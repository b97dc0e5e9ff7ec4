/** The changes that a diff reports: their codes, the consumers they affect, accepted changes and version bumps. */
@NullMarked
package dev.parley.analysis.internal.diff;

import org.jspecify.annotations.NullMarked;
