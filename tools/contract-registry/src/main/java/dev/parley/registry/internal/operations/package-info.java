/** Running a registry: its port, log, metrics and health, and the routes for its keys and audit log. */
@NullMarked
package dev.parley.registry.internal.operations;

import org.jspecify.annotations.NullMarked;
