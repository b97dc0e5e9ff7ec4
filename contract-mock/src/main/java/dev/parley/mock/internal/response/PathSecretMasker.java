package dev.parley.mock.internal.response;

import dev.parley.http.Request;
import dev.parley.internal.document.InvalidSpecException;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.MatchedRoute;
import dev.parley.internal.spec.OperationRouter;
import dev.parley.internal.spec.ParameterLocation;
import dev.parley.internal.validation.OpenApiValidator;
import dev.parley.internal.validation.SecretDetector;
import java.util.Optional;

/** Keeps secret path parameters out of messages, which identify a request by its method and path. */
final class PathSecretMasker {
    private PathSecretMasker() {}

    /** Replaces the request's path with its template if any operation on that path has a secret path parameter. */
    static Request mask(Request request, OpenApiValidator validator) {
        return templateWithSecret(request, validator).map(request::withTarget).orElse(request);
    }

    static Optional<String> templateWithSecret(Request request, OpenApiValidator validator) {
        OperationRouter router = validator.spec().router();
        return router.methods(request.path()).stream()
                .flatMap(method -> router.routes(method, request.path()).stream())
                .map(MatchedRoute::endpoint)
                .filter(endpoint -> mayHaveSecret(endpoint, validator.secrets()))
                .findFirst()
                .map(Endpoint::requestPath);
    }

    private static boolean mayHaveSecret(Endpoint endpoint, SecretDetector secrets) {
        try {
            return endpoint.parameters().stream()
                    .anyMatch(
                            parameter -> parameter.location() == ParameterLocation.PATH && secrets.isSecret(parameter));
        } catch (InvalidSpecException unreadable) {
            return true;
        }
    }
}
