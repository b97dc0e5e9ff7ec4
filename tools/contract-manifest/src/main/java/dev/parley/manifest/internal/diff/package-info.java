/** Compares two manifests, including the files and services that they refer to. */
@NullMarked
package dev.parley.manifest.internal.diff;

import org.jspecify.annotations.NullMarked;
