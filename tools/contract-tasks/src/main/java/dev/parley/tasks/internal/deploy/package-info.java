/** Asks whether versions can be deployed, and records deployments and releases. */
@NullMarked
package dev.parley.tasks.internal.deploy;

import org.jspecify.annotations.NullMarked;
