package dev.parley.manifest.internal.runtime;

import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.text.Text;
import java.net.URI;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Checks whether a running service has an operation. It calls only GET operations without path variables, and uses
 * OPTIONS for the others. A response counts only if a nonexistent path gets a different one.
 */
final class OperationExistenceChecker {
    private static final String NONEXISTENT_PATH = "/parley-no-such-path";

    private final RuntimeCheckHttpClient client;
    private final Function<String, URI> address;
    private final Map<String, RuntimeCheckHttpClient.TruncatedResponse> responseCache = new HashMap<>();

    OperationExistenceChecker(RuntimeCheckHttpClient client, Function<String, URI> address) {
        this.client = client;
        this.address = address;
    }

    /** Returns the best observation among the operation's possible paths. */
    RuntimeObservation check(Endpoint operation) {
        List<RuntimeObservation> observations = new ArrayList<>();
        for (String route : OperationUrlPaths.candidates(operation)) {
            try {
                String nonexistentPath = route.substring(
                                0, route.length() - operation.requestPath().length())
                        + NONEXISTENT_PATH;
                observations.add(
                        operation.method().equals("GET") && !route.contains("{")
                                ? checkWithGet(operation, route, nonexistentPath)
                                : checkWithOptions(operation, route, nonexistentPath));
            } catch (RuntimeCheckHttpClient.CallFailedException e) {
                observations.add(RuntimeObservation.unknown(String.valueOf(e.getMessage())));
            }
            if (observations.get(observations.size() - 1).status() == RuntimeCheckResult.Status.PASSED) {
                break;
            }
        }
        return Collections.min(observations, Comparator.comparing(RuntimeObservation::status));
    }

    private RuntimeObservation checkWithGet(Endpoint operation, String route, String nonexistentPath)
            throws RuntimeCheckHttpClient.CallFailedException {
        int status = send("GET", route).status();
        String message = OperationUrlPaths.displayName(operation) + " returns " + status;
        if (status == 404 || status == 405 || status == 501) {
            boolean isDescribed = operation.declaredResponses().stream()
                    .anyMatch(declaredResponse -> declaredResponse.key().equals(Integer.toString(status)));
            return isDescribed
                    ? RuntimeObservation.unknown(message + ", which its spec allows.")
                    : RuntimeObservation.failed(message + ".");
        }
        if (status >= 500
                || status == 429
                || (status >= 300
                        && operation
                                .declaredResponse(status)
                                .filter(declaredResponse -> !declaredResponse.isDefault())
                                .isEmpty()
                        && status != 400
                        && status != 422)) {
            return RuntimeObservation.unknown(message + ", so what is behind it cannot be seen.");
        }
        return status == send("GET", nonexistentPath).status()
                ? RuntimeObservation.unknown(message + ", as does a path that does not exist.")
                : RuntimeObservation.passed(message + ".");
    }

    /**
     * A 404 proves nothing here, because many servers do not support OPTIONS, and a made-up path variable may not match
     * the route.
     */
    private RuntimeObservation checkWithOptions(Endpoint operation, String route, String nonexistentPath)
            throws RuntimeCheckHttpClient.CallFailedException {
        RuntimeCheckHttpClient.TruncatedResponse response = send("OPTIONS", route);
        if (allows(response, operation) && !allows(send("OPTIONS", nonexistentPath), operation)) {
            return RuntimeObservation.passed(OperationUrlPaths.displayName(operation) + " is allowed.");
        }
        boolean isRefused = !response.allow().isBlank()
                && !allows(response, operation)
                && !route.contains("{")
                && !response.allow().equals(send("OPTIONS", nonexistentPath).allow());
        return isRefused
                ? RuntimeObservation.failed(
                        OperationUrlPaths.displayName(operation) + " is not among the methods that its path allows.")
                : RuntimeObservation.unknown(OperationUrlPaths.displayName(operation)
                        + " is not safe to call, and OPTIONS gives no information about it.");
    }

    private static boolean allows(RuntimeCheckHttpClient.TruncatedResponse response, Endpoint operation) {
        return Text.split(response.allow(), ",").stream()
                .anyMatch(method -> method.strip().equalsIgnoreCase(operation.method()));
    }

    private RuntimeCheckHttpClient.TruncatedResponse send(String method, String route)
            throws RuntimeCheckHttpClient.CallFailedException {
        URI uri = address.apply(route.replaceAll("\\{[^}]*}", "1"));
        RuntimeCheckHttpClient.TruncatedResponse response = responseCache.get(method + uri);
        if (response == null) {
            RuntimeCheckHttpClient.TruncatedResponse uncached = client.call(method, uri);
            response = new RuntimeCheckHttpClient.TruncatedResponse(
                    uncached.status(), uncached.contentType(), uncached.allow(), "");
            responseCache.put(method + uri, response);
        }
        return response;
    }
}
