package dev.parley.mock.internal.response;

import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.validation.ValidatedRequest;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Builds the error response to a request that violates the spec. */
final class InvalidRequestResponses {
    private InvalidRequestResponses() {}

    static RequestOutcome of(ValidatedRequest checked, OpenApiSpec spec, boolean failsTest) {
        MockRequestRejection problem = problem(checked);
        RequestOutcome outcome = RequestOutcome.unrecorded(response(problem, checked, spec), checked.endpoint());
        return failsTest ? outcome.withProblem(problem) : outcome;
    }

    static MockRequestRejection problem(ValidatedRequest checked) {
        Request request = checked.request();
        int status = checked.rejectionStatus();
        return status == 501
                ? MockRequestRejection.cannotRespond(
                        request, "its operation has a flaw in the spec", checked.violations())
                : new MockRequestRejection(
                        request, status, "breaks the spec" + adminApiHint(checked), checked.violations());
    }

    private static String adminApiHint(ValidatedRequest checked) {
        return checked.route().isEmpty() && checked.request().path().startsWith("/__admin")
                ? ". WireMock's admin API is closed: call stubFor and verify on the mock's wireMock(), not the static ones"
                : "";
    }

    /** RFC 9110 sections 15.5.2 and 15.5.6 require a header with these two statuses. */
    private static Response response(MockRequestRejection problem, ValidatedRequest checked, OpenApiSpec spec) {
        Response response = problem.response();
        return switch (problem.status()) {
            case 401 -> response.withHeader("WWW-Authenticate", authChallenges(checked));
            case 405 -> response.withHeader("Allow", allowedMethods(spec, checked.request()));
            default -> response;
        };
    }

    /** Returns the methods of the request's path, with HEAD and OPTIONS, which the mock supports even if undeclared. */
    static String allowedMethods(OpenApiSpec spec, Request request) {
        Set<String> methods = new TreeSet<>(spec.router().methods(request.path()));
        if (methods.contains("GET")) {
            methods.add("HEAD");
        }
        methods.add("OPTIONS");
        return String.join(", ", methods).replaceAll("\\p{Cntrl}", "");
    }

    private static String authChallenges(ValidatedRequest checked) {
        return checked.endpoint().orElseThrow().security().stream()
                .flatMap(List::stream)
                .map(scheme -> (scheme.prefix().matches("[\\w-]+") ? scheme.prefix() : "ApiKey") + " realm=\"parley\"")
                .distinct()
                .collect(Collectors.joining(", "));
    }
}
