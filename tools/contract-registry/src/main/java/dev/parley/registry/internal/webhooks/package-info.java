/** Webhook notifications, which are queued in a change's transaction and retried until the receiver accepts them. */
@NullMarked
package dev.parley.registry.internal.webhooks;

import org.jspecify.annotations.NullMarked;
