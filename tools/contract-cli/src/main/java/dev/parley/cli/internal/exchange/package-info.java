/** The {@code parley validate} and {@code parley generate} commands, for one request and response. */
@NullMarked
package dev.parley.cli.internal.exchange;

import org.jspecify.annotations.NullMarked;
