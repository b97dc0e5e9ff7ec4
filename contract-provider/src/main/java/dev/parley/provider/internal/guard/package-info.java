/** How the guards see an exchange, judge it and report it. */
@NullMarked
package dev.parley.provider.internal.guard;

import org.jspecify.annotations.NullMarked;
