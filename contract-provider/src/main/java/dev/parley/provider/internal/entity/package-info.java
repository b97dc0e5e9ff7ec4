/** Derives from a fixture the entities that must exist at the provider. */
@NullMarked
package dev.parley.provider.internal.entity;

import org.jspecify.annotations.NullMarked;
