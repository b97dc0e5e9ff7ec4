package dev.parley.manifest.internal.diff;

import dev.parley.analysis.diff.Bump;
import dev.parley.analysis.diff.Change;
import dev.parley.analysis.internal.diff.DetectedChange;
import dev.parley.analysis.internal.diff.ManifestChangeCode;
import dev.parley.analysis.internal.diff.SpecChangeCode;
import dev.parley.analysis.internal.diff.VersionBumpCheck;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.json.Json;
import dev.parley.internal.store.Store;
import dev.parley.manifest.internal.ManifestReferenceResolver;
import dev.parley.manifest.internal.ServiceManifest;
import dev.parley.manifest.internal.ServiceManifest.Service;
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

    /**
     * Compares two manifests.
     *
     * @param today decides whether a sunset date has passed
     * @param consumers the fixtures of each consumer; if present, each change lists the consumers that it breaks
     */
    public static ManifestDiff between(
            ServiceManifest old,
            ServiceManifest now,
            ManifestReferenceResolver resolver,
            Store store,
            LocalDate today,
            Optional<Map<String, List<StoredFixture>>> consumers) {
        ManifestChangeCollector changes = new ManifestChangeCollector();
        compareService(ManifestValuePair.ofSection(old, now, "service"), changes);
        changes.compareRecursively(
                ManifestChangeCode.METADATA_CHANGED, ManifestValuePair.ofSection(old, now, "metadata"));
        new ManifestInterfaceDiff(old, now, today, consumers, changes).collect();
        new ConfigurationAndPolicyDiff(old, now, resolver, changes).collect();
        new ManifestRuntimeDiff(changes).collect(old, now);
        ManifestDependencyDiff dependencies = new ManifestDependencyDiff(old, now, resolver, store, changes);
        dependencies.collect();
        new SbomDiff(changes).collect(old, now);
        if (!Json.equivalent(old.root().value(), now.root().value())) {
            changes.raiseBump(Bump.PATCH);
        }
        List<DetectedChange> findings = new ArrayList<>(changes.findings());
        Service service = now.service();
        SpecNode source = service.node().get("version");
        VersionBumpCheck.check(old.service().version(), service.version(), changes.bump(), "service.version", source)
                .ifPresent(findings::add);
        consumers.ifPresent(known -> findings.replaceAll(found -> withConsumers(found, known.keySet())));
        findings.sort(Comparator.comparing(Change::level));
        return new ManifestDiff(List.copyOf(findings), changes.bump(), dependencies.tree(), dependencies.warnings());
    }

    private static void compareService(ManifestValuePair service, ManifestChangeCollector changes) {
        changes.compare(ManifestChangeCode.SERVICE_RENAMED, service.get("name"));
        changes.compare(ManifestChangeCode.VERSION_CHANGED, service.get("version"));
        changes.compareRecursively(ManifestChangeCode.OWNER_CHANGED, service.get("owner"));
        changes.compareRecursively(ManifestChangeCode.IMAGE_CHANGED, service.get("image"));
        changes.compareRecursively(ManifestChangeCode.CHART_CHANGED, service.get("chart"));
    }

    /** A fixture does not record which interface it uses, so a change to any interface may break every consumer. */
    private static DetectedChange withConsumers(DetectedChange found, Set<String> all) {
        if (found.consumers().isPresent()) {
            return found;
        }
        boolean affectsAll = CODES_AFFECTING_ALL_CONSUMERS.contains(found.code())
                || (found.code().equals(SpecChangeCode.UNREADABLE.code())
                        && found.where().startsWith("interfaces"));
        return found.withConsumers(affectsAll ? all.stream().sorted().toList() : List.of(), List.of());
    }
}
