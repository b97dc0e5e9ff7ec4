/** The REST API for clients in any language, whose routes apply the same rules as the command line. */
@NullMarked
package dev.parley.registry.internal.api;

import org.jspecify.annotations.NullMarked;
