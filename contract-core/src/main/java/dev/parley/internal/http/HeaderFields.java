package dev.parley.internal.http;

import dev.parley.http.Headers;
import dev.parley.http.Request;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/** Copies headers from other libraries' messages, and recognizes headers with a special meaning. */
public final class HeaderFields {
    private HeaderFields() {}

    public static Headers copy(Iterable<String> names, Function<String, Iterable<String>> valuesOf) {
        List<String> fields = new ArrayList<>(24);
        for (String name : names) {
            valuesOf.apply(name).forEach(value -> Collections.addAll(fields, name, value));
        }
        return Headers.of(fields.toArray(String[]::new));
    }

    /** Whether a browser sent the request to ask for permission (CORS). Specs do not list such requests. */
    public static boolean isPreflight(String method, Predicate<String> hasHeader) {
        return method.equals("OPTIONS") && hasHeader.test("Access-Control-Request-Method");
    }

    public static boolean isPreflight(Request request) {
        return isPreflight(
                request.method(), name -> request.headers().first(name).isPresent());
    }
}
