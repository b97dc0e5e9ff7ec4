/** The REST API, for any language. Its routes call the same rules as the command line. */
@NullMarked
package dev.parley.registry.internal.api;

import org.jspecify.annotations.NullMarked;
