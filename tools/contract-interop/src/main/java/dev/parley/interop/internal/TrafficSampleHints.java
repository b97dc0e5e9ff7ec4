package dev.parley.interop.internal;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Extra information that a Postman collection or a fixture has about a call. Text that it does not provide is empty.
 *
 * @param isAuthored whether the call was written rather than recorded, so that it may have unknown values
 * @param pathVariables for each path segment, its template or an empty string. The list may be empty.
 * @param optionalNames the names of the optional parameters and form fields
 * @param descriptions the descriptions of the parameters, by name
 * @param credentialNames the headers, query parameters and cookies that contain a credential
 */
public record TrafficSampleHints(
        boolean isAuthored,
        String operationId,
        Documentation documentation,
        List<String> pathVariables,
        Set<String> optionalNames,
        Map<String, String> descriptions,
        Set<String> credentialNames) {
    /** The folder, name and description of a request. Each may be empty. */
    public record Documentation(String folder, String name, String description) {}

    public static final TrafficSampleHints NONE =
            new TrafficSampleHints(false, "", new Documentation("", "", ""), List.of(), Set.of(), Map.of(), Set.of());

    public static TrafficSampleHints ofFixture(String operation, Set<String> keyNames) {
        return new TrafficSampleHints(true, operation, NONE.documentation, List.of(), Set.of(), Map.of(), keyNames);
    }
}
