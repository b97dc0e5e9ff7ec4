package dev.parley.registry.internal.api;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.analysis.deploy.Pair;
import dev.parley.analysis.diff.Diff;
import dev.parley.analysis.internal.deploy.DecisionJson;
import dev.parley.analysis.internal.deploy.Matrix;
import dev.parley.analysis.internal.deploy.Question;
import dev.parley.analysis.internal.diff.Acceptances;
import dev.parley.analysis.internal.diff.ChangeJson;
import dev.parley.internal.fixture.ProbeRecord;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.version.Dependents;
import dev.parley.registry.internal.http.Problem;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The routes that report on compatibility: can-i-deploy, the matrix and the diff. */
final class QuestionRoutes {
    private static final int MOST_VERSIONS = 20;

    private QuestionRoutes() {}

    static JsonNode canIDeploy(Asked asked) {
        List<String> services = asked.all("service");
        List<String> versions = asked.all("version");
        if (services.isEmpty() || services.size() != versions.size()) {
            throw Problem.malformed("Give one \"version\" for each \"service\", in the same order, and at least one.");
        }
        Question question = Question.about(asked.known().environment(asked.required("environment")));
        for (int i = 0; i < services.size(); i++) {
            asked.known().version(services.get(i), versions.get(i));
            question = question.with(services.get(i), versions.get(i));
        }
        return DecisionJson.of(question.ask(asked.store(), ProjectContext.ofProcess()));
    }

    static JsonNode matrix(Asked asked) {
        String versions = asked.optional("versions").orElse("5");
        if (!versions.matches("\\d\\d?") || Integer.parseInt(versions) > MOST_VERSIONS) {
            throw Problem.malformed("\"versions\" must be a whole number from 0 to " + MOST_VERSIONS + ".");
        }
        List<Pair> pairs = new Matrix(
                        asked.store(),
                        asked.known().service(asked.required("provider")),
                        asked.optional("consumer").map(asked.known()::service),
                        asked.environment(),
                        Integer.parseInt(versions))
                .pairs();
        return Pages.of(
                asked.visit(),
                pairs,
                pair -> String.join(
                        "\n",
                        pair.consumer(),
                        pair.consumerVersion(),
                        pair.providerVersion().orElse("")),
                DecisionJson::of);
    }

    static JsonNode diff(Asked asked) {
        String service = asked.required("service");
        String from = asked.required("from");
        String to = asked.required("to");
        Optional<String> environment = asked.environment();
        Known known = asked.known();
        Diff diff = Diff.between(known.spec(known.version(service, from)), known.spec(known.version(service, to)));
        Map<String, List<StoredFixture>> relied = Dependents.of(asked.store(), service, environment);
        relied.values().forEach(fixtures -> fixtures.replaceAll(fixture -> ProbeRecord.noted(fixture, asked.store())));
        // If no consumer is known, omit the consumer lists: an empty list would wrongly mean "this breaks nobody".
        Diff shown = relied.isEmpty() && environment.isEmpty() ? diff : diff.withConsumers(relied);
        return ChangeJson.of(shown.changes(), shown.bump(), Acceptances.NONE);
    }
}
