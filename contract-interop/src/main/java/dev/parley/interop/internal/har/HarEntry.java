package dev.parley.interop.internal.har;

import dev.parley.http.Exchange;
import java.util.Optional;

/**
 * One request of a HAR file with its answer, still with its secrets.
 *
 * @param location its file and line
 * @param host in lower case, with its port unless that is the usual one; for a URL that is not HTTP, its scheme and a colon
 * @param gap why the exchange is not whole, if it is not
 */
public record HarEntry(String location, String host, Exchange exchange, Optional<String> gap) {}
