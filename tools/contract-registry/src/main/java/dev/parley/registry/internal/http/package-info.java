/** What every route shares: who is let in, the limits, and how a failure is told. */
@NullMarked
package dev.parley.registry.internal.http;

import org.jspecify.annotations.NullMarked;
