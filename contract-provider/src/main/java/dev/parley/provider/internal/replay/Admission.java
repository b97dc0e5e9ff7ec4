package dev.parley.provider.internal.replay;

import dev.parley.http.Request;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.routing.Route;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.Place;
import dev.parley.internal.validation.Checker;
import dev.parley.internal.validation.Codes;
import dev.parley.internal.validation.Fault;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Holds what a consumer sends against the provider's spec of today. */
record Admission(StoredFixture fixture, Checker checker) {
    /**
     * The fixture's operation. One that only changed its id is the same on the wire; the recorded answer tells that from
     * a removed operation whose path now fits another's template.
     */
    Optional<Endpoint> endpoint() {
        Request request = fixture.request();
        Optional<Endpoint> named = checker.spec()
                .find(fixture.operation())
                .filter(found -> found.method().equals(request.method())
                        || (request.method().equals("HEAD") && found.method().equals("GET")))
                .filter(found ->
                        checker.spec().router().route(found, request.path()).isPresent());
        return named.or(() -> checker.spec().router().routes(request.method(), request.path()).stream()
                .map(Route::endpoint)
                .filter(other -> !Fault.anyFails(checker.response(other, request.method(), fixture.response())))
                .findFirst());
    }

    /** Why there is no {@link #endpoint}. */
    Fault noEndpoint() {
        Request request = fixture.request();
        String now =
                checker.spec().find(fixture.operation()).map(Endpoint::toString).orElse(Fault.NOTHING);
        return Fault.of(
                Codes.PATH,
                "operation",
                fixture.operation() + " at " + request,
                now,
                checker.spec().name());
    }

    /** Each way in which the spec now refuses the request, as the consumer sends it: with its credentials. */
    List<Fault> faults(Endpoint endpoint, Request request) {
        if (fixture.isInvalidOnPurpose()) {
            return List.of();
        }
        List<Fault> faults = new ArrayList<>();
        for (Fault fault : checker.request(endpoint, request).faults()) {
            if (fault.code().equals(Codes.CREDENTIALS)
                    ? !hadAcceptedCredentials(endpoint)
                    : !isOfCredential(endpoint, fault)) {
                faults.add(new Fault(
                        fault.code(),
                        "request " + fault.place(),
                        fault.expected(),
                        fault.actual(),
                        fault.origin(),
                        fault.isWarning()));
            }
        }
        return faults;
    }

    private boolean hadAcceptedCredentials(Endpoint endpoint) {
        return endpoint.security().stream()
                .anyMatch(way ->
                        way.stream().allMatch(scheme -> scheme.key().isEmpty() || had(scheme.place(), scheme.key())));
    }

    /** A credential is not stored, so where it is also a required parameter it seems to be missing. */
    private boolean isOfCredential(Endpoint endpoint, Fault fault) {
        return endpoint.parameters().stream()
                .anyMatch(parameter -> fault.place().equals(parameter.place().describe(parameter.name()))
                        && had(parameter.place(), parameter.name()));
    }

    private boolean had(Place place, String name) {
        return fixture.credentials().stream().anyMatch((place.name() + " " + name)::equalsIgnoreCase);
    }
}
