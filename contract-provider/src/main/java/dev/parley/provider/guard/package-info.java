/** Checks a provider's own traffic against its spec: in the tests that it already has, and while it runs. */
@NullMarked
package dev.parley.provider.guard;

import org.jspecify.annotations.NullMarked;
