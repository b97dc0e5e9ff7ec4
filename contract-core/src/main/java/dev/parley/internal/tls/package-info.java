/** Certificates and keys from users' files. */
@NullMarked
package dev.parley.internal.tls;

import org.jspecify.annotations.NullMarked;
