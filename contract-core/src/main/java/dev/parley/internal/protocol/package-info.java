/** What a protocol, such as HTTP, tells the store, review and can-i-deploy about its fixtures and contracts. */
@NullMarked
package dev.parley.internal.protocol;

import org.jspecify.annotations.NullMarked;
