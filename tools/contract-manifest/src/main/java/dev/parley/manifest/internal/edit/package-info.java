/** Creates and edits manifests from what their author means, and keeps the rest of the text as it is. */
@NullMarked
package dev.parley.manifest.internal.edit;

import org.jspecify.annotations.NullMarked;
