/** Compares two manifests, with the files and the services that they lead to. */
@NullMarked
package dev.parley.manifest.internal.diff;

import org.jspecify.annotations.NullMarked;
