package dev.parley.internal.validation;

import dev.parley.http.Request;
import dev.parley.internal.routing.Route;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.wire.Call;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A request, what it means, and what is wrong with it.
 *
 * @param route empty if the spec has no operation for it
 * @param call its values, as far as they could be read; empty without a route, or if the operation has a flaw
 */
public record CheckedRequest(Request request, Optional<Route> route, Optional<Call> call, List<Fault> faults) {
    /** The status for each code, in the order in which a server would come upon them. Any other code gets 400. */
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

    /** The status that refuses this request. */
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
