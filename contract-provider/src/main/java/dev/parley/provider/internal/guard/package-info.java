/** What all guards share, and the checks of the guards that run in a provider's tests. */
@NullMarked
package dev.parley.provider.internal.guard;

import org.jspecify.annotations.NullMarked;
