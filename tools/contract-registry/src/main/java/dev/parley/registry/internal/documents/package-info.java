/** The store's own protocol, which Parley's client speaks: documents by address, and changes to them. */
@NullMarked
package dev.parley.registry.internal.documents;

import org.jspecify.annotations.NullMarked;
