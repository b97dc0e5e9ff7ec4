/** Authorizes, validates, applies and audits each change to the store, in one transaction. */
@NullMarked
package dev.parley.registry.internal.changes;

import org.jspecify.annotations.NullMarked;
