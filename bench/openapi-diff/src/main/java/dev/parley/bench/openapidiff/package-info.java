/** The peer that the diff is timed against. */
@NullMarked
package dev.parley.bench.openapidiff;

import org.jspecify.annotations.NullMarked;
