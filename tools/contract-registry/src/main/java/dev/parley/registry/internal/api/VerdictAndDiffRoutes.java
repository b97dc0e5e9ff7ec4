package dev.parley.registry.internal.api;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.analysis.deploy.Pair;
import dev.parley.analysis.internal.deploy.CompatibilityMatrix;
import dev.parley.analysis.internal.deploy.DeployDecisionJson;
import dev.parley.analysis.internal.diff.AcceptedChanges;
import dev.parley.registry.internal.http.HttpProblemException;
import dev.parley.registry.internal.http.JsonBodyReader;
import dev.parley.registry.internal.http.PaginatedJsonBuilder;
import dev.parley.registry.internal.http.RegistryResourceLookup;
import dev.parley.tasks.internal.deploy.CanIDeployTask;
import dev.parley.tasks.internal.diff.ConsumerSelection;
import dev.parley.tasks.internal.diff.DiffPolicy;
import dev.parley.tasks.internal.diff.DiffResult;
import dev.parley.tasks.internal.diff.DiffTask;
import dev.parley.tasks.internal.source.ContractSource;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** The routes that report on compatibility: can-i-deploy, the matrix and the diff. */
final class VerdictAndDiffRoutes {
    private static final int MAX_VERSIONS = 20;
    private static final String[] ACCEPTED_CHANGE = {"code", "operation", "where", "reason", "expires"};

    private VerdictAndDiffRoutes() {}

    static JsonNode canIDeploy(RestApiCall call) {
        List<String> services = call.queryValues("service");
        List<String> versions = call.queryValues("version");
        if (services.isEmpty() || services.size() != versions.size()) {
            throw HttpProblemException.malformed(
                    "Give one \"version\" for each \"service\", in the same order, and at least one.");
        }
        Optional<String> environment = Optional.of(call.requiredQuery("environment"));
        return canIDeploy(
                call, new CanIDeployTask.Request(services, versions, environment, AcceptedChanges.NONE, Duration.ZERO));
    }

    /** The same decision with accepted changes, which do not fit in a query. */
    static JsonNode canIDeployAccepting(RestApiCall call) {
        JsonBodyReader body = call.body("versions", "environment", "accepted");
        List<JsonBodyReader> versions = body.nonEmptyObjects("versions", "service", "version");
        body.objects("accepted", ACCEPTED_CHANGE);
        List<String> services =
                versions.stream().map(one -> one.name("service")).toList();
        List<String> names = versions.stream().map(one -> one.name("version")).toList();
        Optional<String> environment = Optional.of(body.name("environment"));
        AcceptedChanges accepted =
                AcceptedChanges.inRequest(body.object(), call.project().today());
        return canIDeploy(call, new CanIDeployTask.Request(services, names, environment, accepted, Duration.ZERO));
    }

    private static JsonNode canIDeploy(RestApiCall call, CanIDeployTask.Request request) {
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
        return PaginatedJsonBuilder.ofComputed(call.request(), matrix.pairs(), identity, DeployDecisionJson::of);
    }

    static JsonNode diff(RestApiCall call) {
        return diff(call, call::requiredQuery, call::query, DiffPolicy.DEFAULT).toJson();
    }

    /** The same diff with a verdict. It is a POST, because accepted changes do not fit in a query. */
    static JsonNode checkDiff(RestApiCall call) {
        JsonBodyReader body =
                call.body("service", "from", "to", "environment", "scope", "accepted", "failOn", "checkVersion");
        body.objects("accepted", ACCEPTED_CHANGE);
        DiffPolicy.FailOn failOn =
                body.choice("failOn", DiffPolicy.FailOn.class).orElse(DiffPolicy.FailOn.RISKY);
        boolean checksVersion = body.flag("checkVersion").orElse(false);
        AcceptedChanges accepted =
                AcceptedChanges.inRequest(body.object(), call.project().today());
        DiffPolicy policy = new DiffPolicy(accepted, failOn, checksVersion);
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
        RegistryResourceLookup lookup = call.lookup();
        Optional<String> environment = optional.apply("environment").map(lookup::environment);
        ContractSource old = call.source(lookup.version(service, from));
        ContractSource updated = call.source(lookup.version(service, to));
        Optional<ConsumerSelection> consumers = Optional.of(new ConsumerSelection(service, environment, false));
        DiffTask.Request request = new DiffTask.Request(old, updated, DiffTask.Scope.of(scope), consumers, policy);
        return DiffTask.run(request, call.project());
    }
}
