package dev.parley.interop.internal.postman;

import dev.parley.http.Request;
import dev.parley.http.Response;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A request of a Postman collection, or a saved response with its request. A variable without a value stays as
 * <code>{{name}}</code>.
 *
 * @param origin such as {@code https://castles.example}, or the variable in its place
 * @param pathVariables for each path segment, its template if it has a variable; otherwise an empty string
 * @param disabledNames the names of the parameters and form fields that are disabled but still included in the request
 * @param descriptions the descriptions of the parameters, by name
 * @param apiKeyNames the headers and query parameters that contain an API key
 */
public record PostmanCall(
        String location,
        Documentation documentation,
        String origin,
        Request request,
        Optional<Response> response,
        List<String> pathVariables,
        Set<String> disabledNames,
        Map<String, String> descriptions,
        Set<String> apiKeyNames) {
    /** The folder, name and description of a request. Each may be empty. */
    public record Documentation(String folder, String name, String description) {}
}
