package dev.parley.mock.internal.answer;

import dev.parley.http.Request;
import dev.parley.internal.document.SpecFlaw;
import dev.parley.internal.routing.Route;
import dev.parley.internal.routing.Router;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.Place;
import dev.parley.internal.validation.Checker;
import dev.parley.internal.validation.Secrets;
import java.util.Optional;

/** Keeps secret path parameters out of messages, which identify a request by its method and path. */
final class SecretPaths {
    private SecretPaths() {}

    /** Replaces the request's path with its template if any operation on that path has a secret path parameter. */
    static Request hide(Request request, Checker checker) {
        return template(request, checker).map(request::withTarget).orElse(request);
    }

    static Optional<String> template(Request request, Checker checker) {
        Router router = checker.spec().router();
        return router.methods(request.path()).stream()
                .flatMap(method -> router.routes(method, request.path()).stream())
                .map(Route::endpoint)
                .filter(endpoint -> mayHaveSecret(endpoint, checker.secrets()))
                .findFirst()
                .map(Endpoint::wirePath);
    }

    private static boolean mayHaveSecret(Endpoint endpoint, Secrets secrets) {
        try {
            return endpoint.parameters().stream()
                    .anyMatch(parameter -> parameter.place() == Place.PATH && secrets.isSecret(parameter));
        } catch (SpecFlaw unreadable) {
            return true;
        }
    }
}
