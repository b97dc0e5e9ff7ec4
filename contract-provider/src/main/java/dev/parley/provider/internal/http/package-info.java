/** Sends one request to a provider, unchanged and without retries. */
@NullMarked
package dev.parley.provider.internal.http;

import org.jspecify.annotations.NullMarked;
