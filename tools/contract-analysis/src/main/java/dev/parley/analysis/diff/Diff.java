package dev.parley.analysis.diff;

import dev.parley.analysis.internal.diff.ConsumerImpactAnalysis;
import dev.parley.analysis.internal.diff.DetectedChange;
import dev.parley.analysis.internal.diff.VersionBumpCheck;
import dev.parley.analysis.internal.diff.openapi.OpenApiDiff;
import dev.parley.fixture.Fixture;
import dev.parley.internal.spec.OpenApiSpec;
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
    private final OpenApiSpec old;
    private final List<DetectedChange> findings;
    private final Bump bump;

    private Diff(OpenApiSpec old, List<DetectedChange> findings, Bump bump) {
        this.old = old;
        this.findings = findings.stream()
                .sorted(Comparator.comparing(DetectedChange::level))
                .toList();
        this.bump = bump;
    }

    /** Compares two specs, which may use different OpenAPI versions. */
    public static Diff between(Spec old, Spec updated) {
        return between(old, updated, LocalDate.now(ZoneOffset.UTC));
    }

    /** Compares two specs. {@code today} decides whether a sunset date has passed. */
    public static Diff between(Spec old, Spec updated, LocalDate today) {
        OpenApiSpec before = OpenApiSpec.of(old);
        OpenApiSpec after = OpenApiSpec.of(updated);
        List<DetectedChange> findings = new ArrayList<>(new OpenApiDiff(before, after, today).findChanges());
        Bump bump = VersionBumpCheck.requiredBump(before, after, findings);
        VersionBumpCheck.check(before, after, bump).ifPresent(findings::add);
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
        return new Diff(old, new ConsumerImpactAnalysis(old, fixtures).withConsumers(findings), bump);
    }
}
