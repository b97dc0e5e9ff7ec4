/** TLS for the registry's server. Tests do not need this package at run time. */
@NullMarked
package dev.parley.internal.tls.server;

import org.jspecify.annotations.NullMarked;
