/** Verifying a running provider, recording results, and merging the reports of several runs. */
@NullMarked
package dev.parley.tasks.internal.verify;

import org.jspecify.annotations.NullMarked;
