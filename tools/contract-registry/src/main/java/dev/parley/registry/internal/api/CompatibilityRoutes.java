package dev.parley.registry.internal.api;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.analysis.deploy.Pair;
import dev.parley.analysis.internal.deploy.CompatibilityMatrix;
import dev.parley.analysis.internal.deploy.DeployDecisionJson;
import dev.parley.analysis.internal.diff.AcceptedChanges;
import dev.parley.registry.internal.http.HttpProblemException;
import dev.parley.registry.internal.http.JsonBodyReader;
import dev.parley.registry.internal.http.JsonPages;
import dev.parley.registry.internal.http.ResourceLookup;
import dev.parley.tasks.internal.deploy.CanIDeployRequest;
import dev.parley.tasks.internal.deploy.CanIDeployTask;
import dev.parley.tasks.internal.diff.ConsumerSelection;
import dev.parley.tasks.internal.diff.DiffPolicy;
import dev.parley.tasks.internal.diff.DiffRequest;
import dev.parley.tasks.internal.diff.DiffResult;
import dev.parley.tasks.internal.diff.DiffTask;
import dev.parley.tasks.internal.source.PublishedSource;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** The routes that report on compatibility: can-i-deploy, the matrix and the diff. */
final class CompatibilityRoutes {
    private static final int MAX_VERSIONS = 20;
    private static final String[] ACCEPTED_CHANGE = {"code", "operation", "where", "reason", "expires"};

    private CompatibilityRoutes() {}

    static JsonNode canIDeploy(RestApiCall call) {
        List<String> services = call.queryValues("service");
        List<String> versions = call.queryValues("version");
        if (services.isEmpty() || services.size() != versions.size()) {
            throw HttpProblemException.malformed(
                    "Give one \"version\" for each \"service\", in the same order, and at least one.");
        }
        Optional<String> environment = Optional.of(call.requiredQuery("environment"));
        return canIDeploy(
                call, new CanIDeployRequest(services, versions, environment, AcceptedChanges.NONE, Duration.ZERO));
    }

    /** The same decision with accepted changes, which do not fit in a query. */
    static JsonNode canIDeployAccepting(RestApiCall call) {
        JsonBodyReader body = call.body("versions", "environment", "accepted");
        List<JsonBodyReader> versions = body.nonEmptyObjects("versions", "service", "version");
        body.objects("accepted", ACCEPTED_CHANGE);
        return canIDeploy(
                call,
                new CanIDeployRequest(
                        versions.stream().map(one -> one.name("service")).toList(),
                        versions.stream().map(one -> one.name("version")).toList(),
                        Optional.of(body.name("environment")),
                        AcceptedChanges.inRequest(body.object(), call.project().today()),
                        Duration.ZERO));
    }

    private static JsonNode canIDeploy(RestApiCall call, CanIDeployRequest request) {
        request.environment().ifPresent(call.lookup()::environment);
        for (int i = 0; i < request.services().size(); i++) {
            call.lookup().version(request.services().get(i), request.versions().get(i));
        }
        return CanIDeployTask.run(request, call.project()).toJson();
    }

    static JsonNode matrix(RestApiCall call) {
        String versions = call.query("versions").orElse("5");
        if (!versions.matches("\\d\\d?") || Integer.parseInt(versions) > MAX_VERSIONS) {
            throw HttpProblemException.malformed("\"versions\" must be a whole number from 0 to " + MAX_VERSIONS + ".");
        }
        String provider = call.lookup().service(call.requiredQuery("provider"));
        Optional<String> consumer = call.query("consumer").map(call.lookup()::service);
        CompatibilityMatrix matrix = new CompatibilityMatrix(
                call.store(), provider, consumer, call.environment(), Integer.parseInt(versions));
        Function<Pair, String> identity = pair -> pair.consumer() + "\n" + pair.consumerVersion() + "\n"
                + pair.providerVersion().orElse("");
        return JsonPages.ofComputed(call.request(), matrix.pairs(), identity, DeployDecisionJson::of);
    }

    static JsonNode diff(RestApiCall call) {
        return diff(call, call::requiredQuery, call::query, DiffPolicy.DEFAULT).toJson();
    }

    /** The same diff with a verdict. It is a POST, because accepted changes do not fit in a query. */
    static JsonNode checkDiff(RestApiCall call) {
        JsonBodyReader body =
                call.body("service", "from", "to", "environment", "scope", "accepted", "failOn", "checkVersion");
        body.objects("accepted", ACCEPTED_CHANGE);
        body.text("failOn")
                .ifPresent(
                        name -> JsonBodyReader.requireOneOf("failOn", name, "risky", "breaking", "consumers", "never"));
        body.flag("checkVersion");
        DiffPolicy policy = DiffPolicy.parse(body.object(), call.project().today());
        return diff(call, body::name, body::optionalName, policy).toJsonWithVerdict();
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
        ResourceLookup lookup = call.lookup();
        Optional<String> environment = optional.apply("environment").map(lookup::environment);
        DiffRequest request = new DiffRequest(
                new PublishedSource(lookup.version(service, from), call.store(), call::spec),
                new PublishedSource(lookup.version(service, to), call.store(), call::spec),
                DiffRequest.Scope.of(scope),
                Optional.of(new ConsumerSelection(service, environment, false)),
                policy);
        return DiffTask.run(request, call.project());
    }
}
