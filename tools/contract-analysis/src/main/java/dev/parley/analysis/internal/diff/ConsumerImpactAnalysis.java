package dev.parley.analysis.internal.diff;

import dev.parley.fixture.Fixture;
import dev.parley.internal.LimitExceededException;
import dev.parley.internal.document.InvalidSpecException;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.project.ProjectContext;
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
    private final Map<String, List<FixtureApiUsage>> usagesByConsumer = new TreeMap<>();

    /** Ignores fixtures whose operation is not in the old spec, because no change from that spec can break them. */
    public ConsumerImpactAnalysis(OpenApiSpec old, Map<String, ? extends Collection<? extends Fixture>> fixtures) {
        // It only routes and decodes requests, which needs no setting.
        OpenApiValidator validator = OpenApiValidator.of(old, ProjectContext.of(Path.of(""), Map.of(), warning -> {}));
        fixtures.forEach((consumer, consumerFixtures) -> usagesByConsumer.put(
                consumer,
                consumerFixtures.stream()
                        .filter(fixture -> StoredFixture.of(fixture).isHttp())
                        .flatMap(fixture -> usageOf(validator, fixture).stream())
                        .toList()));
    }

    public List<DetectedChange> withConsumers(List<DetectedChange> findings) {
        return findings.stream().map(this::withConsumers).toList();
    }

    private DetectedChange withConsumers(DetectedChange finding) {
        List<String> affected = usagesByConsumer.entrySet().stream()
                .filter(entry -> entry.getValue().stream().anyMatch(usage -> affects(finding, usage)))
                .map(Map.Entry::getKey)
                .toList();
        List<String> possiblyAffected = usagesByConsumer.entrySet().stream()
                .filter(entry -> affected.contains(entry.getKey())
                        && entry.getValue().stream().noneMatch(usage -> affects(finding, usage.declaredOnly())))
                .map(Map.Entry::getKey)
                .toList();
        return finding.withConsumers(affected, possiblyAffected);
    }

    private static boolean affects(DetectedChange finding, FixtureApiUsage usage) {
        try {
            return finding.operation().map(usage.endpoint().id()::equals).orElse(true)
                    && finding.affects().test(usage);
        } catch (InvalidSpecException | LimitExceededException e) {
            // If it cannot be checked, assume that the fixture is affected.
            return true;
        }
    }

    /**
     * A fixture may be older than the old spec. If its operation id no longer matches its path, the path decides the
     * operation.
     */
    private static Optional<FixtureApiUsage> usageOf(OpenApiValidator validator, Fixture fixture) {
        ValidatedRequest checked = validator
                .spec()
                .find(fixture.operation())
                .filter(named -> named.method().equals(fixture.request().method()))
                .map(named -> validator.validateRequest(named, fixture.request()))
                .filter(named -> named.route().isPresent())
                .orElseGet(() -> validator.validateRequest(fixture.request()));
        return checked.endpoint()
                .or(() -> validator.spec().find(fixture.operation()))
                .map(endpoint -> new FixtureApiUsage(
                        fixture,
                        endpoint,
                        checked.decodedRequest(),
                        !StoredFixture.of(fixture).hasKnownBodyReads()));
    }
}
