/** The low-level routes that Parley's own client uses to read documents by address and to submit changes. */
@NullMarked
package dev.parley.registry.internal.documents;

import org.jspecify.annotations.NullMarked;
