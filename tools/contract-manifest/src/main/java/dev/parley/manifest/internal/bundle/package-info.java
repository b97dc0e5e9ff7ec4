/** Reads the files of a bundle (a manifest's folder) from disk or memory, including its SBOMs. */
@NullMarked
package dev.parley.manifest.internal.bundle;

import org.jspecify.annotations.NullMarked;
