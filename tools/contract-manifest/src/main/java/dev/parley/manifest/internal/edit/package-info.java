/** Creates and edits manifests, and leaves the rest of their text unchanged. */
@NullMarked
package dev.parley.manifest.internal.edit;

import org.jspecify.annotations.NullMarked;
