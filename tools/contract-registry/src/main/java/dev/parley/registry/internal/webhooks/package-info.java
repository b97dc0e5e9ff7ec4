/**
 * Webhook notifications, which are queued in the transaction of a change and retried until the receiver accepts them.
 */
@NullMarked
package dev.parley.registry.internal.webhooks;

import org.jspecify.annotations.NullMarked;
