package dev.parley.manifest.internal.runtime;

import dev.parley.internal.spec.DeclaredResponse;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.text.Text;
import dev.parley.manifest.internal.runtime.RuntimeCheckHttpClient.CallFailedException;
import dev.parley.manifest.internal.runtime.RuntimeCheckHttpClient.TruncatedResponse;
import java.net.URI;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * Checks whether a running service has an operation. It calls only GET operations without path variables, and uses
 * OPTIONS for the others. A response counts only if a nonexistent path gets a different one.
 */
final class OperationExistenceChecker {
    private static final String NONEXISTENT_PATH = "/parley-no-such-path";

    private final RuntimeCheckHttpClient client;
    private final Function<String, URI> address;
    private final Map<String, TruncatedResponse> responseCache = new HashMap<>();

    OperationExistenceChecker(RuntimeCheckHttpClient client, Function<String, URI> address) {
        this.client = client;
        this.address = address;
    }

    /** Returns the best observation among the operation's possible paths. */
    RuntimeObservation check(Endpoint operation) {
        List<RuntimeObservation> observations = new ArrayList<>();
        for (String route : OperationUrlPaths.candidates(operation)) {
            RuntimeObservation observation = checkRoute(operation, route);
            if (observation.hasPassed()) {
                return observation;
            }
            observations.add(observation);
        }
        return Collections.min(observations, Comparator.comparing(RuntimeObservation::status));
    }

    private RuntimeObservation checkRoute(Endpoint operation, String route) {
        String base =
                route.substring(0, route.length() - operation.requestPath().length());
        try {
            return operation.method().equals("GET") && !route.contains("{")
                    ? checkWithGet(operation, route, base + NONEXISTENT_PATH)
                    : checkWithOptions(operation, route, base + NONEXISTENT_PATH);
        } catch (CallFailedException e) {
            return RuntimeObservation.unknown(String.valueOf(e.getMessage()));
        }
    }

    private RuntimeObservation checkWithGet(Endpoint operation, String route, String nonexistentPath)
            throws CallFailedException {
        int status = send("GET", route).status();
        String message = OperationUrlPaths.displayName(operation) + " returns " + status;
        if (status == 404 || status == 405 || status == 501) {
            boolean isDeclared = operation.declaredResponses().stream()
                    .anyMatch(response -> response.key().equals(Integer.toString(status)));
            return isDeclared
                    ? RuntimeObservation.unknown(message + ", which its spec allows.")
                    : RuntimeObservation.failed(message + ".");
        }
        Optional<DeclaredResponse> declared = operation.declaredResponse(status);
        boolean isUnexpected =
                status >= 300 && (declared.isEmpty() || declared.get().isDefault());
        if (status >= 500 || status == 429 || (isUnexpected && status != 400 && status != 422)) {
            return RuntimeObservation.unknown(message + ", so what is behind it cannot be seen.");
        }
        return status == send("GET", nonexistentPath).status()
                ? RuntimeObservation.unknown(message + ", as does a path that does not exist.")
                : RuntimeObservation.passed(message + ".");
    }

    /** A 404 proves nothing: many servers do not support OPTIONS, and a made-up variable may not match the route. */
    private RuntimeObservation checkWithOptions(Endpoint operation, String route, String nonexistentPath)
            throws CallFailedException {
        String name = OperationUrlPaths.displayName(operation);
        TruncatedResponse response = send("OPTIONS", route);
        if (allows(response, operation) && !allows(send("OPTIONS", nonexistentPath), operation)) {
            return RuntimeObservation.passed(name + " is allowed.");
        }
        boolean isRefused = !response.allow().isBlank()
                && !allows(response, operation)
                && !route.contains("{")
                && !response.allow().equals(send("OPTIONS", nonexistentPath).allow());
        return isRefused
                ? RuntimeObservation.failed(name + " is not among the methods that its path allows.")
                : RuntimeObservation.unknown(name + " is not safe to call, and OPTIONS gives no information about it.");
    }

    private static boolean allows(TruncatedResponse response, Endpoint operation) {
        return Text.split(response.allow(), ",").stream()
                .anyMatch(method -> method.strip().equalsIgnoreCase(operation.method()));
    }

    private TruncatedResponse send(String method, String route) throws CallFailedException {
        URI uri = address.apply(route.replaceAll("\\{[^}]*}", "1"));
        TruncatedResponse response = responseCache.get(method + uri);
        if (response == null) {
            TruncatedResponse uncached = client.call(method, uri);
            response = new TruncatedResponse(uncached.status(), uncached.contentType(), uncached.allow(), "");
            responseCache.put(method + uri, response);
        }
        return response;
    }
}
