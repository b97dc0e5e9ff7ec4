/** The shared server. */
@NullMarked
package dev.parley.registry.internal;

import org.jspecify.annotations.NullMarked;
