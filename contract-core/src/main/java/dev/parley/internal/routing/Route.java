package dev.parley.internal.routing;

import dev.parley.internal.spec.Endpoint;
import java.util.Map;

/** An operation that matches a request's path, with the value of each path variable, still percent-encoded. */
public record Route(Endpoint endpoint, Map<String, String> variables) {}
