package dev.parley.analysis.internal.diff;

import dev.parley.fixture.Fixture;
import dev.parley.http.Request;
import dev.parley.internal.InputLimitException;
import dev.parley.internal.document.InvalidSpecException;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.validation.OpenApiValidator;
import dev.parley.internal.validation.ValidatedRequest;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Finds the consumers whose fixtures are affected by a change. */
public final class ConsumerImpactAnalysis {
    private final Map<String, List<FixtureApiUsage>> usages = new TreeMap<>();

    /** Ignores fixtures whose operation is not in the old spec, because no change from that spec can break them. */
    public ConsumerImpactAnalysis(OpenApiSpec old, Map<String, ? extends Collection<? extends Fixture>> fixtures) {
        // Default settings, so that routing, and so the verdict, does not depend on who asks.
        OpenApiValidator validator = OpenApiValidator.of(old, ProjectContext.of(Path.of(""), Map.of(), warning -> {}));
        fixtures.forEach((consumer, own) -> usages.put(consumer, usagesOf(validator, own)));
    }

    public List<DetectedChange> withConsumers(List<DetectedChange> findings) {
        return findings.stream().map(this::withConsumers).toList();
    }

    private DetectedChange withConsumers(DetectedChange finding) {
        List<String> affected = usages.entrySet().stream()
                .filter(entry -> entry.getValue().stream().anyMatch(usage -> affects(finding, usage)))
                .map(Map.Entry::getKey)
                .toList();
        List<String> possiblyAffected = usages.entrySet().stream()
                .filter(entry -> affected.contains(entry.getKey())
                        && entry.getValue().stream().noneMatch(usage -> affects(finding, usage.declaredOnly())))
                .map(Map.Entry::getKey)
                .toList();
        return finding.withConsumers(affected, possiblyAffected);
    }

    private static List<FixtureApiUsage> usagesOf(OpenApiValidator validator, Collection<? extends Fixture> fixtures) {
        return fixtures.stream()
                .map(StoredFixture::of)
                .filter(StoredFixture::isHttp)
                .flatMap(fixture -> usageOf(validator, fixture).stream())
                .toList();
    }

    private static boolean affects(DetectedChange finding, FixtureApiUsage usage) {
        try {
            return finding.operation().map(usage.endpoint().id()::equals).orElse(true)
                    && finding.affects().test(usage);
        } catch (InvalidSpecException | InputLimitException e) {
            // If it cannot be checked, assume that the fixture is affected.
            return true;
        }
    }

    /** A fixture may be older than the old spec. If its operation id and its path disagree, the path decides. */
    private static Optional<FixtureApiUsage> usageOf(OpenApiValidator validator, StoredFixture fixture) {
        Request request = fixture.request();
        Optional<Endpoint> named = validator.spec().find(fixture.operation());
        ValidatedRequest checked = named.filter(endpoint -> endpoint.method().equals(request.method()))
                .map(endpoint -> validator.validateRequest(endpoint, request))
                .filter(result -> result.route().isPresent())
                .orElseGet(() -> validator.validateRequest(request));
        boolean mayReadAnything = !ResponseBodyReads.areKnown(fixture);
        return checked.endpoint()
                .or(() -> named)
                .map(endpoint -> new FixtureApiUsage(fixture, endpoint, checked.decodedRequest(), mayReadAnything));
    }
}
