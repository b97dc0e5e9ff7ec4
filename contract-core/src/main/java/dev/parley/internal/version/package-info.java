/** Published versions of services, with their specs, manifests and fixtures. */
@NullMarked
package dev.parley.internal.version;

import org.jspecify.annotations.NullMarked;
