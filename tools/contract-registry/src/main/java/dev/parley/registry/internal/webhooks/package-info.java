/** Tells other systems what happened: each notice is queued with its change, and sent until it is taken. */
@NullMarked
package dev.parley.registry.internal.webhooks;

import org.jspecify.annotations.NullMarked;
