/** Sends one request to a provider, as it is and once. */
@NullMarked
package dev.parley.provider.internal.http;

import org.jspecify.annotations.NullMarked;
