/** The server's log, Prometheus metrics and health checks. */
@NullMarked
package dev.parley.registry.internal.monitoring;

import org.jspecify.annotations.NullMarked;
