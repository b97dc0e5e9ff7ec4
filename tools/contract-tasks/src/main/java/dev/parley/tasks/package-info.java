/** Publishes versions from Java. Start at {@link dev.parley.tasks.Publish}. */
@NullMarked
package dev.parley.tasks;

import org.jspecify.annotations.NullMarked;
