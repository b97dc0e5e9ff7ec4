/** Generates and validates one request and response, for the command line and the registry. */
@NullMarked
package dev.parley.analysis.internal.exchange;

import org.jspecify.annotations.NullMarked;
