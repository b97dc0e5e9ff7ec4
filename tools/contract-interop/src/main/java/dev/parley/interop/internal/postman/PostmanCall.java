package dev.parley.interop.internal.postman;

import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.interop.internal.TrafficSampleHints;
import java.util.Optional;

/**
 * A request of a Postman collection, or a saved response with its request. A variable without a value stays as
 * <code>{{name}}</code>.
 *
 * @param origin such as {@code https://castles.example}, or the variable in its place
 */
public record PostmanCall(
        String location, String origin, Request request, Optional<Response> response, TrafficSampleHints hints) {}
