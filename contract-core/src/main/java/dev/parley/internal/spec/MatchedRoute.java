package dev.parley.internal.spec;

import java.util.Map;

/** An operation that matches a request's path, with the value of each path variable, still percent-encoded. */
public record MatchedRoute(Endpoint endpoint, Map<String, String> variables) {}
