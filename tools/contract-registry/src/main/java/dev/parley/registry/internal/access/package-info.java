/** Access control: access keys, their scopes, dashboard sessions and the audit log. */
@NullMarked
package dev.parley.registry.internal.access;

import org.jspecify.annotations.NullMarked;
