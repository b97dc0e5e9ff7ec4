package dev.parley.interop.internal.infer.traffic;

import dev.parley.interop.internal.postman.PostmanCall;
import dev.parley.interop.internal.postman.PostmanCall.Caption;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Extra information that a Postman collection or a fixture has about a call. Text that it does not provide is empty.
 *
 * @param isAuthored whether the call was written rather than recorded, so that it may have unknown values (see
 *     {@link Blanks})
 * @param pathVariables for each path segment, its template or an empty string. The list may be empty.
 * @param optionalNames the names of the optional parameters and form fields
 * @param descriptions the descriptions of the parameters, by name
 * @param credentialNames the headers, query parameters and cookies that contain a credential
 */
public record Hints(
        boolean isSketch,
        String operationId,
        Caption caption,
        List<String> pathVariables,
        Set<String> optional,
        Map<String, String> descriptions,
        Set<String> keyNames) {
    static final Hints NONE = new Hints(false, "", new Caption("", "", ""), List.of(), Set.of(), Map.of(), Set.of());

    static Hints of(PostmanCall call) {
        return new Hints(
                true, "", call.caption(), call.pathVariables(), call.disabled(), call.descriptions(), call.keyNames());
    }

    static Hints ofFixture(String operation, Set<String> keyNames) {
        return new Hints(true, operation, NONE.caption, List.of(), Set.of(), Map.of(), keyNames);
    }
}
