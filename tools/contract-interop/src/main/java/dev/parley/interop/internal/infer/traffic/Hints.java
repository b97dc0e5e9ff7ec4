package dev.parley.interop.internal.infer.traffic;

import dev.parley.interop.internal.postman.PostmanCall;
import dev.parley.interop.internal.postman.PostmanCall.Caption;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What a collection or a fixture says of a call, beyond its bytes. Text that it does not give is empty.
 *
 * @param isSketch whether it was written down rather than recorded, so that it may have {@link Blanks}
 * @param pathVariables for each piece of the path between slashes, its template or empty text; or no pieces at all
 * @param optional the names of parameters and form fields that may be left out
 * @param descriptions of parameters, by name
 * @param keyNames the headers, query keys and cookies that carry a credential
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
