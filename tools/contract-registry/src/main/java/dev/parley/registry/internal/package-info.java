/** The registry server, which assembles the routes, the database and the webhooks. */
@NullMarked
package dev.parley.registry.internal;

import org.jspecify.annotations.NullMarked;
