/** Reads recordings, collections and fixtures as samples of one API, and knows what in them is secret. */
@NullMarked
package dev.parley.interop.internal.infer.traffic;

import org.jspecify.annotations.NullMarked;
