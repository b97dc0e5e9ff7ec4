/** The immutable request and response that every part of Parley speaks in. */
@NullMarked
package dev.parley.http;

import org.jspecify.annotations.NullMarked;
