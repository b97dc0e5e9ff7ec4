/**
 * The {@code parley validate} and {@code parley generate} commands, which validate or generate one request and
 * response.
 */
@NullMarked
package dev.parley.cli.internal.exchange;

import org.jspecify.annotations.NullMarked;
