/** Removes secrets from the requests and responses that failure messages show. */
@NullMarked
package dev.parley.provider.internal.redaction;

import org.jspecify.annotations.NullMarked;
