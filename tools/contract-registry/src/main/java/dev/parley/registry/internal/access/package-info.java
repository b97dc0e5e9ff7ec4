/** Who may do what: keys, their scopes, sessions, and the log of what each did. */
@NullMarked
package dev.parley.registry.internal.access;

import org.jspecify.annotations.NullMarked;
