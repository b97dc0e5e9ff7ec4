package dev.parley.mock.internal.standalone;

import dev.parley.http.Request;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.text.Text;
import dev.parley.mock.internal.fault.FaultDefinition;
import dev.parley.mock.internal.response.MockRequestHandler;
import dev.parley.mock.internal.response.RequestOutcome;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** Formats the stand-alone mock's log line for a request. The line has no query, headers, body or path secrets. */
final class RequestLogFormatter {
    private static final int MAX_REQUEST_LENGTH = 200;

    private final MockRequestHandler handler;
    private final Map<Endpoint, Boolean> secretFreeByEndpoint = new ConcurrentHashMap<>();

    RequestLogFormatter(MockRequestHandler handler) {
        this.handler = handler;
    }

    /** Returns a line such as {@code GET /castles/42  503  getCastle  (injected: status 503)}. */
    String format(Request request, RequestOutcome outcome) {
        Endpoint endpoint = outcome.endpoint().orElse(null);
        Request shown =
                endpoint != null && isPathSecretFree(endpoint, request) ? request : handler.maskSecrets(request);
        StringBuilder line = new StringBuilder(Text.shorten(shown.toString(), MAX_REQUEST_LENGTH))
                .append("  ")
                .append(outcome.response().status());
        if (endpoint != null) {
            line.append("  ").append(endpoint.id());
        }
        List<FaultDefinition> faults = outcome.appliedFaults().faults();
        if (!faults.isEmpty()) {
            line.append(faults.stream()
                    .map(FaultDefinition::toString)
                    .collect(Collectors.joining(", ", "  (injected: ", ")")));
        }
        return line.toString();
    }

    private boolean isPathSecretFree(Endpoint endpoint, Request request) {
        Boolean known = secretFreeByEndpoint.get(endpoint);
        if (known == null) {
            known = !handler.hasSecretPath(request);
            secretFreeByEndpoint.put(endpoint, known);
        }
        return known;
    }
}
