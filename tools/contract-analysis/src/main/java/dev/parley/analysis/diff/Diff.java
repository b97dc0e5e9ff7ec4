package dev.parley.analysis.diff;

import dev.parley.analysis.internal.diff.Finding;
import dev.parley.analysis.internal.diff.Impact;
import dev.parley.analysis.internal.diff.SpecChanges;
import dev.parley.analysis.internal.diff.Versions;
import dev.parley.fixture.Fixture;
import dev.parley.internal.spec.OpenApi;
import dev.parley.spec.Spec;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/**
 * The changes from one version of a spec to another. Immutable.
 *
 * <pre>{@code
 * Diff diff = Diff.between(Spec.load("released.yaml"), Spec.load("openapi.yaml"));
 * diff.changes().forEach(change -> System.out.println(change.level() + " " + change.message()));
 * }</pre>
 */
public final class Diff {
    private final OpenApi old;
    private final List<Finding> findings;
    private final Bump bump;

    private Diff(OpenApi old, List<Finding> findings, Bump bump) {
        this.old = old;
        this.findings =
                findings.stream().sorted(Comparator.comparing(Finding::level)).toList();
        this.bump = bump;
    }

    /** Compares two specs, which may use different OpenAPI versions. */
    public static Diff between(Spec old, Spec now) {
        return between(old, now, LocalDate.now(ZoneOffset.UTC));
    }

    /** Compares two specs. {@code today} decides whether a sunset date has passed. */
    public static Diff between(Spec old, Spec now, LocalDate today) {
        OpenApi before = OpenApi.of(old);
        OpenApi after = OpenApi.of(now);
        List<Finding> findings = new ArrayList<>(new SpecChanges(before, after, today).find());
        Bump bump = Versions.bump(before, after, findings);
        Versions.check(before, after, bump).ifPresent(findings::add);
        return new Diff(before, findings, bump);
    }

    /** All changes: first the breaking ones, then the risky ones, then the safe ones. */
    public List<Change> changes() {
        return List.copyOf(findings);
    }

    /** The increment that {@code info.version} requires. */
    public Bump bump() {
        return bump;
    }

    /**
     * Returns a copy in which each change lists the consumers that it breaks. A safe change becomes risky if it removes
     * something that one of them uses.
     *
     * @param fixtures the fixtures that each consumer relies on, by consumer name
     */
    public Diff withConsumers(Map<String, ? extends Collection<? extends Fixture>> fixtures) {
        return new Diff(old, new Impact(old, fixtures).on(findings), bump);
    }
}
