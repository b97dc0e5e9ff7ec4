/** Checks and publishes a version of a service. */
@NullMarked
package dev.parley.tasks.internal.publish;

import org.jspecify.annotations.NullMarked;
