/** Reads the certificates and keys of the registry's server. */
@NullMarked
package dev.parley.registry.internal.tls;

import org.jspecify.annotations.NullMarked;
