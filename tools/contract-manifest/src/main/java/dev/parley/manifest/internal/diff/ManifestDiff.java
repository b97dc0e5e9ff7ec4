package dev.parley.manifest.internal.diff;

import dev.parley.analysis.diff.Bump;
import dev.parley.analysis.diff.Change;
import dev.parley.analysis.internal.diff.DetectedChange;
import dev.parley.analysis.internal.diff.ManifestChangeCode;
import dev.parley.analysis.internal.diff.SpecChangeCode;
import dev.parley.analysis.internal.diff.VersionBumpCheck;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.store.Store;
import dev.parley.manifest.internal.ManifestReferenceResolver;
import dev.parley.manifest.internal.ServiceManifest;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The changes from one version of a manifest to another.
 *
 * @param changes breaking changes first, then risky ones, then safe ones
 * @param tree the changed branches of the dependency graph, or an empty string if there are none
 * @param warnings one for each dependency that could not be resolved, and whose own dependencies were therefore not
 *     compared
 */
public record ManifestDiff(List<Change> changes, Bump bump, String tree, List<String> warnings) {
    /** Changes that are not about one operation, but can break every consumer. */
    private static final Set<String> CODES_AFFECTING_ALL_CONSUMERS = Stream.of(
                    ManifestChangeCode.SERVICE_RENAMED,
                    ManifestChangeCode.INTERFACE_REMOVED,
                    ManifestChangeCode.INTERFACE_TYPE_CHANGED,
                    ManifestChangeCode.PORT_CHANGED,
                    ManifestChangeCode.VISIBILITY_CHANGED,
                    ManifestChangeCode.CONTRACT_REMOVED,
                    ManifestChangeCode.CONTRACT_CHANGED)
            .map(ManifestChangeCode::code)
            .collect(Collectors.toSet());

    /** {@code today} decides whether a sunset date has passed. */
    public static ManifestDiff between(
            ServiceManifest old,
            ServiceManifest now,
            ManifestReferenceResolver resolver,
            Store store,
            LocalDate today) {
        return between(old, now, resolver, store, today, Optional.empty());
    }

    /**
     * If {@code consumers} gives the fixtures of each consumer by name, each change lists the consumers that it breaks.
     */
    public static ManifestDiff between(
            ServiceManifest old,
            ServiceManifest now,
            ManifestReferenceResolver resolver,
            Store store,
            LocalDate today,
            Optional<Map<String, List<StoredFixture>>> consumers) {
        ManifestChangeCollector collector = new ManifestChangeCollector();
        compareService(old.root(), now.root(), collector);
        new ManifestInterfaceDiff(old, now, today, consumers, collector).collect();
        new ConfigurationAndPolicyDiff(old, now, resolver, collector).collect();
        new ManifestRuntimeDiff(collector).collect(old, now);
        ManifestDependencyDiff dependencies = new ManifestDependencyDiff(old, now, resolver, store, collector);
        dependencies.collect();
        new SbomDiff(collector).collect(old, now);
        if (ManifestChangeCollector.differ(old.root(), now.root())) {
            collector.raiseBump(Bump.PATCH);
        }
        List<DetectedChange> findings = new ArrayList<>(collector.findings());
        VersionBumpCheck.check(
                        old.service().version(),
                        now.service().version(),
                        collector.bump(),
                        "service.version",
                        now.service().node().get("version"))
                .ifPresent(findings::add);
        return new ManifestDiff(
                findings.stream()
                        .<Change>map(found -> consumers
                                .map(known -> withConsumers(found, known.keySet()))
                                .orElse(found))
                        .sorted(Comparator.comparing(Change::level))
                        .toList(),
                collector.bump(),
                dependencies.tree(),
                dependencies.warnings());
    }

    private static void compareService(SpecNode oldRoot, SpecNode newRoot, ManifestChangeCollector collector) {
        SpecNode old = oldRoot.get("service");
        SpecNode now = newRoot.get("service");
        collector.compare(ManifestChangeCode.SERVICE_RENAMED, "service.name", old.get("name"), now.get("name"));
        collector.compare(
                ManifestChangeCode.VERSION_CHANGED, "service.version", old.get("version"), now.get("version"));
        collector.compareRecursively(
                ManifestChangeCode.OWNER_CHANGED, "service.owner", old.get("owner"), now.get("owner"));
        collector.compareRecursively(
                ManifestChangeCode.IMAGE_CHANGED, "service.image", old.get("image"), now.get("image"));
        collector.compareRecursively(
                ManifestChangeCode.CHART_CHANGED, "service.chart", old.get("chart"), now.get("chart"));
        collector.compareRecursively(
                ManifestChangeCode.METADATA_CHANGED, "metadata", oldRoot.get("metadata"), newRoot.get("metadata"));
    }

    /** A fixture does not record which interface it uses, so a change to any interface may break every consumer. */
    private static DetectedChange withConsumers(DetectedChange found, Set<String> all) {
        if (found.consumers().isPresent()) {
            return found;
        }
        boolean affectsAll = CODES_AFFECTING_ALL_CONSUMERS.contains(found.code())
                || (found.code().equals(SpecChangeCode.UNREADABLE.code())
                        && found.where().startsWith("interfaces"));
        return new DetectedChange(
                found.code(),
                found.level(),
                found.operation(),
                found.where(),
                found.message(),
                found.advice(),
                found.witnessValue(),
                found.source(),
                found.affects(),
                Optional.of(affectsAll ? all.stream().sorted().toList() : List.of()),
                List.of());
    }
}
