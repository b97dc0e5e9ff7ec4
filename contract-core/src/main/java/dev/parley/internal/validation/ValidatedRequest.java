package dev.parley.internal.validation;

import dev.parley.http.Request;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.MatchedRoute;
import dev.parley.internal.wire.DecodedRequest;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A request after validation, with its route, its decoded values and its violations.
 *
 * @param route empty if the spec has no operation for it
 * @param decodedRequest the values that could be decoded; empty if there is no route, or if the operation is invalid in
 *     the spec
 */
public record ValidatedRequest(
        Request request,
        Optional<MatchedRoute> route,
        Optional<DecodedRequest> decodedRequest,
        List<RuleViolation> violations) {
    /** The HTTP status for each code, in the order in which a server detects the violations. Other codes get 400. */
    private static final List<Map.Entry<String, Integer>> STATUS_BY_CODE = List.of(
            Map.entry(ViolationCodes.PATH, 404),
            Map.entry(ViolationCodes.METHOD, 405),
            Map.entry(ViolationCodes.SPEC, 501),
            Map.entry(ViolationCodes.CREDENTIALS, 401),
            Map.entry(ViolationCodes.MEDIA_TYPE, 415),
            Map.entry(ViolationCodes.ACCEPT, 406));

    public Optional<Endpoint> endpoint() {
        return route.map(MatchedRoute::endpoint);
    }

    public boolean isValid() {
        return !RuleViolation.hasErrors(violations);
    }

    /** The HTTP status with which to reject this request. */
    public int rejectionStatus() {
        for (Map.Entry<String, Integer> status : STATUS_BY_CODE) {
            if (violations.stream()
                    .anyMatch(violation -> violation.code().equals(status.getKey())
                            && (!violation.isWarning() || decodedRequest.isEmpty()))) {
                return status.getValue();
            }
        }
        return 400;
    }
}
