package dev.parley.registry.internal.api;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.analysis.deploy.Pair;
import dev.parley.analysis.internal.deploy.CanIDeployQuery;
import dev.parley.analysis.internal.deploy.CompatibilityMatrix;
import dev.parley.analysis.internal.deploy.DeployDecisionJson;
import dev.parley.registry.internal.http.HttpProblemException;
import dev.parley.registry.internal.http.JsonBodyReader;
import dev.parley.tasks.internal.diff.ConsumerSelection;
import dev.parley.tasks.internal.diff.DiffPolicy;
import dev.parley.tasks.internal.diff.DiffRequest;
import dev.parley.tasks.internal.diff.DiffResult;
import dev.parley.tasks.internal.diff.DiffTask;
import dev.parley.tasks.internal.source.PublishedSource;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** The routes that report on compatibility: can-i-deploy, the matrix and the diff. */
final class CompatibilityRoutes {
    private static final int MAX_VERSIONS = 20;

    private CompatibilityRoutes() {}

    static JsonNode canIDeploy(RestApiCall call) {
        List<String> services = call.queryValues("service");
        List<String> versions = call.queryValues("version");
        if (services.isEmpty() || services.size() != versions.size()) {
            throw HttpProblemException.malformed(
                    "Give one \"version\" for each \"service\", in the same order, and at least one.");
        }
        CanIDeployQuery query =
                CanIDeployQuery.forEnvironment(call.lookup().environment(call.requiredQuery("environment")));
        for (int i = 0; i < services.size(); i++) {
            call.lookup().version(services.get(i), versions.get(i));
            query = query.with(services.get(i), versions.get(i));
        }
        return DeployDecisionJson.of(query.run(call.store(), call.project()));
    }

    static JsonNode matrix(RestApiCall call) {
        String versions = call.optionalQuery("versions").orElse("5");
        if (!versions.matches("\\d\\d?") || Integer.parseInt(versions) > MAX_VERSIONS) {
            throw HttpProblemException.malformed("\"versions\" must be a whole number from 0 to " + MAX_VERSIONS + ".");
        }
        List<Pair> pairs = new CompatibilityMatrix(
                        call.store(),
                        call.lookup().service(call.requiredQuery("provider")),
                        call.optionalQuery("consumer").map(call.lookup()::service),
                        call.environment(),
                        Integer.parseInt(versions))
                .pairs();
        return ApiPagination.of(
                call.request(),
                pairs,
                pair -> String.join(
                        "\n",
                        pair.consumer(),
                        pair.consumerVersion(),
                        pair.providerVersion().orElse("")),
                DeployDecisionJson::of);
    }

    static JsonNode diff(RestApiCall call) {
        return diff(call, call::requiredQuery, call::optionalQuery, DiffPolicy.DEFAULT)
                .toJson();
    }

    /** The same diff with a verdict. It is a POST, because accepted changes do not fit in a query. */
    static void checkDiff(RestApiCall call) {
        JsonBodyReader body =
                call.body("service", "from", "to", "environment", "scope", "accepted", "failOn", "checkVersion");
        body.objects("accepted", "code", "operation", "where", "reason", "expires");
        body.text("failOn")
                .ifPresent(
                        name -> JsonBodyReader.requireOneOf("failOn", name, "risky", "breaking", "consumers", "never"));
        body.flag("checkVersion");
        DiffPolicy policy = DiffPolicy.parse(body.object(), call.project().today());
        call.request()
                .respond(diff(call, body::name, body::optionalName, policy).toJsonWithVerdict());
    }

    private static DiffResult diff(
            RestApiCall call,
            UnaryOperator<String> required,
            Function<String, Optional<String>> optional,
            DiffPolicy policy) {
        String service = required.apply("service");
        String from = required.apply("from");
        String to = required.apply("to");
        Optional<String> scope = optional.apply("scope")
                .map(name -> JsonBodyReader.requireOneOf("scope", name, "specs", "manifests", "both"));
        ApiResourceLookup lookup = call.lookup();
        Optional<String> environment = optional.apply("environment").map(lookup::environment);
        DiffRequest request = new DiffRequest(
                new PublishedSource(lookup.version(service, from), call.store(), lookup::spec),
                new PublishedSource(lookup.version(service, to), call.store(), lookup::spec),
                DiffRequest.Scope.of(scope),
                Optional.of(new ConsumerSelection(service, environment, false)),
                policy);
        return DiffTask.run(request, call.project());
    }
}
