/** TLS for clients, and reading certificates and keys from the user's files. */
@NullMarked
package dev.parley.internal.tls;

import org.jspecify.annotations.NullMarked;
