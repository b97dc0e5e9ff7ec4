package dev.parley.internal.validation;

import dev.parley.http.Request;
import dev.parley.internal.routing.Route;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.wire.Call;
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
public record CheckedRequest(Request request, Optional<Route> route, Optional<Call> call, List<Fault> faults) {
    /**
     * The HTTP status for each code, in the order in which a server would detect the violations. Any other code gets
     * 400.
     */
    private static final List<Map.Entry<String, Integer>> STATUSES = List.of(
            Map.entry(Codes.PATH, 404),
            Map.entry(Codes.METHOD, 405),
            Map.entry(Codes.SPEC, 501),
            Map.entry(Codes.CREDENTIALS, 401),
            Map.entry(Codes.MEDIA_TYPE, 415),
            Map.entry(Codes.ACCEPT, 406));

    public Optional<Endpoint> endpoint() {
        return route.map(Route::endpoint);
    }

    public boolean isValid() {
        return !Fault.anyFails(faults);
    }

    /** The HTTP status with which to reject this request. */
    public int refusalStatus() {
        for (Map.Entry<String, Integer> status : STATUSES) {
            if (faults.stream()
                    .anyMatch(
                            fault -> fault.code().equals(status.getKey()) && (!fault.isWarning() || call.isEmpty()))) {
                return status.getValue();
            }
        }
        return 400;
    }
}
