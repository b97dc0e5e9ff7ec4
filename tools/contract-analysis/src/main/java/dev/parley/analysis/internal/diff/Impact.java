package dev.parley.analysis.internal.diff;

import dev.parley.fixture.Fixture;
import dev.parley.internal.LimitExceeded;
import dev.parley.internal.document.SpecFlaw;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.spec.OpenApi;
import dev.parley.internal.validation.CheckedRequest;
import dev.parley.internal.validation.Checker;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Finds the consumers whose fixtures are affected by a change. */
public final class Impact {
    private final Map<String, List<Use>> uses = new TreeMap<>();

    /** Ignores fixtures whose operation is not in the old spec, because no change from that spec can break them. */
    public Impact(OpenApi old, Map<String, ? extends Collection<? extends Fixture>> fixtures) {
        Checker checker = Checker.of(old, ProjectContext.ofProcess());
        fixtures.forEach((consumer, own) -> uses.put(
                consumer,
                own.stream().flatMap(fixture -> use(checker, fixture).stream()).toList()));
    }

    public List<Finding> on(List<Finding> findings) {
        return findings.stream().map(this::on).toList();
    }

    private Finding on(Finding finding) {
        List<String> touched = uses.entrySet().stream()
                .filter(entry -> entry.getValue().stream().anyMatch(use -> touches(finding, use)))
                .map(Map.Entry::getKey)
                .toList();
        List<String> unsure = uses.entrySet().stream()
                .filter(entry -> touched.contains(entry.getKey())
                        && entry.getValue().stream().noneMatch(use -> touches(finding, use.asDeclared())))
                .map(Map.Entry::getKey)
                .toList();
        return finding.breaking(touched, unsure);
    }

    private static boolean touches(Finding finding, Use use) {
        try {
            return finding.operation().map(use.endpoint().id()::equals).orElse(true)
                    && finding.touches().test(use);
        } catch (SpecFlaw | LimitExceeded e) {
            // If it cannot be checked, assume that the fixture is affected.
            return true;
        }
    }

    /**
     * A fixture may be older than the old spec. If its operation id no longer matches its path, the path decides the
     * operation.
     */
    private static Optional<Use> use(Checker checker, Fixture fixture) {
        CheckedRequest checked = checker.spec()
                .find(fixture.operation())
                .filter(named -> named.method().equals(fixture.request().method()))
                .map(named -> checker.request(named, fixture.request()))
                .filter(named -> named.route().isPresent())
                .orElseGet(() -> checker.request(fixture.request()));
        return checked.endpoint()
                .or(() -> checker.spec().find(fixture.operation()))
                .map(endpoint -> new Use(
                        fixture,
                        endpoint,
                        checked.call(),
                        !StoredFixture.of(fixture).saysWhatIsRead()));
    }
}
