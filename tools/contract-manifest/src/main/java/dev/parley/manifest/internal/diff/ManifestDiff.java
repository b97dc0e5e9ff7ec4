package dev.parley.manifest.internal.diff;

import dev.parley.analysis.diff.Bump;
import dev.parley.analysis.diff.Change;
import dev.parley.analysis.internal.diff.Code;
import dev.parley.analysis.internal.diff.Finding;
import dev.parley.analysis.internal.diff.ManifestCode;
import dev.parley.analysis.internal.diff.Versions;
import dev.parley.internal.document.Node;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.store.Store;
import dev.parley.manifest.internal.Manifest;
import dev.parley.manifest.internal.Resolver;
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
    private static final Set<String> CUTTING = Stream.of(
                    ManifestCode.SERVICE_RENAMED,
                    ManifestCode.INTERFACE_REMOVED,
                    ManifestCode.INTERFACE_TYPE_CHANGED,
                    ManifestCode.PORT_CHANGED,
                    ManifestCode.VISIBILITY_CHANGED,
                    ManifestCode.CONTRACT_REMOVED,
                    ManifestCode.CONTRACT_CHANGED)
            .map(ManifestCode::code)
            .collect(Collectors.toSet());

    /** {@code today} decides whether a sunset date has passed. */
    public static ManifestDiff between(Manifest old, Manifest now, Resolver resolver, Store store, LocalDate today) {
        return between(old, now, resolver, store, today, Optional.empty());
    }

    /**
     * If {@code consumers} gives the fixtures of each consumer by name, each change lists the consumers that it breaks.
     */
    public static ManifestDiff between(
            Manifest old,
            Manifest now,
            Resolver resolver,
            Store store,
            LocalDate today,
            Optional<Map<String, List<StoredFixture>>> consumers) {
        ChangeList list = new ChangeList();
        compareService(old.root(), now.root(), list);
        new InterfaceChanges(old, now, today, consumers, list).find();
        new SourceChanges(old, now, resolver, list).find();
        new RuntimeChanges(list).find(old, now);
        DependencyChanges dependencies = new DependencyChanges(old, now, resolver, store, list);
        dependencies.find();
        new BillChanges(list).find(old, now);
        if (ChangeList.differ(old.root(), now.root())) {
            list.raise(Bump.PATCH);
        }
        List<Finding> findings = new ArrayList<>(list.findings());
        Versions.check(
                        old.service().version(),
                        now.service().version(),
                        list.bump(),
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
                list.bump(),
                dependencies.tree(),
                dependencies.warnings());
    }

    private static void compareService(Node oldRoot, Node newRoot, ChangeList list) {
        Node old = oldRoot.get("service");
        Node now = newRoot.get("service");
        list.compare(ManifestCode.SERVICE_RENAMED, "service.name", old.get("name"), now.get("name"));
        list.compare(ManifestCode.VERSION_CHANGED, "service.version", old.get("version"), now.get("version"));
        list.compareDeeply(ManifestCode.OWNER_CHANGED, "service.owner", old.get("owner"), now.get("owner"));
        list.compareDeeply(ManifestCode.IMAGE_CHANGED, "service.image", old.get("image"), now.get("image"));
        list.compareDeeply(ManifestCode.CHART_CHANGED, "service.chart", old.get("chart"), now.get("chart"));
        list.compareDeeply(ManifestCode.METADATA_CHANGED, "metadata", oldRoot.get("metadata"), newRoot.get("metadata"));
    }

    /** A fixture does not record which interface it uses, so a change to any interface may break every consumer. */
    private static Finding withConsumers(Finding found, Set<String> all) {
        if (found.consumers().isPresent()) {
            return found;
        }
        boolean cuts = CUTTING.contains(found.code())
                || (found.code().equals(Code.UNREADABLE.code()) && found.where().startsWith("interfaces"));
        return new Finding(
                found.code(),
                found.level(),
                found.operation(),
                found.where(),
                found.message(),
                found.advice(),
                found.value(),
                found.source(),
                found.touches(),
                Optional.of(cuts ? all.stream().sorted().toList() : List.of()),
                List.of());
    }
}
