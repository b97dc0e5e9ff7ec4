/** The key and certificate of the mock's HTTPS ports. */
@NullMarked
package dev.parley.mock.internal.tls;

import org.jspecify.annotations.NullMarked;
