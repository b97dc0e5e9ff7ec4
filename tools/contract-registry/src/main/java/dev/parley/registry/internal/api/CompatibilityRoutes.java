package dev.parley.registry.internal.api;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.analysis.deploy.Pair;
import dev.parley.analysis.diff.Diff;
import dev.parley.analysis.internal.deploy.CanIDeployQuery;
import dev.parley.analysis.internal.deploy.CompatibilityMatrix;
import dev.parley.analysis.internal.deploy.DeployDecisionJson;
import dev.parley.analysis.internal.diff.AcceptedChanges;
import dev.parley.analysis.internal.diff.SpecChangeJson;
import dev.parley.analysis.internal.graph.ProviderConsumerFinder;
import dev.parley.internal.fixture.ProbedResponseFields;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.registry.internal.http.HttpProblemException;
import java.util.List;
import java.util.Map;
import java.util.Optional;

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
        String service = call.requiredQuery("service");
        String from = call.requiredQuery("from");
        String to = call.requiredQuery("to");
        Optional<String> environment = call.environment();
        ApiResourceLookup lookup = call.lookup();
        Diff diff = Diff.between(lookup.spec(lookup.version(service, from)), lookup.spec(lookup.version(service, to)));
        Map<String, List<StoredFixture>> fixturesByConsumer =
                ProviderConsumerFinder.fixturesByConsumer(call.store(), service, environment);
        fixturesByConsumer
                .values()
                .forEach(fixtures -> fixtures.replaceAll(
                        fixture -> ProbedResponseFields.markIfNoFieldRequired(fixture, call.store())));
        // If no consumer is known, omit the consumer lists: an empty list would wrongly mean "this breaks nobody".
        Diff reported =
                fixturesByConsumer.isEmpty() && environment.isEmpty() ? diff : diff.withConsumers(fixturesByConsumer);
        return SpecChangeJson.of(reported.changes(), reported.bump(), AcceptedChanges.NONE);
    }
}
