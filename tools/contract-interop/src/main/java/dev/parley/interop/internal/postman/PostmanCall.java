package dev.parley.interop.internal.postman;

import dev.parley.http.Request;
import dev.parley.http.Response;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A request of a collection, or a saved response with its request. A variable without a value stays as
 * <code>{{name}}</code>.
 *
 * @param origin such as {@code https://castles.example}, or the variable that stands for it
 * @param pathVariables for each piece of the path between slashes, its template if it has a variable; else empty text
 * @param disabled the names of the parameters and form fields that are switched off, yet stand in the request
 * @param descriptions of parameters, by name
 * @param keyNames the headers and query keys that an API key travels in
 */
public record PostmanCall(
        String location,
        Caption caption,
        String origin,
        Request request,
        Optional<Response> response,
        List<String> pathVariables,
        Set<String> disabled,
        Map<String, String> descriptions,
        Set<String> keyNames) {
    /** What people wrote about a request; each may be empty. */
    public record Caption(String folder, String name, String description) {}
}
