/** The options of a registry server. */
@NullMarked
package dev.parley.registry.internal.config;

import org.jspecify.annotations.NullMarked;
