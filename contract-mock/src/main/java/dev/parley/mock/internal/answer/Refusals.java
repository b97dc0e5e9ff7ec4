package dev.parley.mock.internal.answer;

import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.OpenApi;
import dev.parley.internal.validation.CheckedRequest;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Builds the error response to a request that violates the spec. */
final class Refusals {
    private Refusals() {}

    static Outcome of(CheckedRequest checked, OpenApi spec, boolean failsTest) {
        Problem problem = problem(checked);
        return new Outcome(
                response(problem, checked, spec),
                checked.endpoint(),
                failsTest ? Optional.of(problem) : Optional.empty(),
                Optional.empty());
    }

    static Problem problem(CheckedRequest checked) {
        int status = checked.refusalStatus();
        return status == 501
                ? Problem.unanswerable(checked.request(), "its operation has a flaw in the spec", checked.faults())
                : new Problem(checked.request(), status, "breaks the spec" + hint(checked), checked.faults());
    }

    private static String hint(CheckedRequest checked) {
        return checked.route().isEmpty() && checked.request().path().startsWith("/__admin")
                ? ". WireMock's admin API is closed: call stubFor and verify on the mock's wireMock(), not the static ones"
                : "";
    }

    /** RFC 9110 sections 15.5.2 and 15.5.6 require a header with these two statuses. */
    private static Response response(Problem problem, CheckedRequest checked, OpenApi spec) {
        Response response = problem.response();
        return switch (problem.status()) {
            case 401 ->
                response.withHeader(
                        "WWW-Authenticate", challenges(checked.endpoint().orElseThrow()));
            case 405 -> response.withHeader("Allow", allowed(spec, checked.request()));
            default -> response;
        };
    }

    /**
     * Returns the methods of the request's path, including HEAD and OPTIONS, which the mock supports even if they are
     * not declared.
     */
    static String allowed(OpenApi spec, Request request) {
        Set<String> methods = new TreeSet<>(spec.router().methods(request.path()));
        if (methods.contains("GET")) {
            methods.add("HEAD");
        }
        methods.add("OPTIONS");
        return String.join(", ", methods).replaceAll("\\p{Cntrl}", "");
    }

    private static String challenges(Endpoint endpoint) {
        return endpoint.security().stream()
                .flatMap(List::stream)
                .map(scheme -> (scheme.prefix().matches("[\\w-]+") ? scheme.prefix() : "ApiKey") + " realm=\"parley\"")
                .distinct()
                .collect(Collectors.joining(", "));
    }
}
