package dev.parley.tasks.internal.diff;

import dev.parley.ParleyException;
import dev.parley.analysis.diff.Bump;
import dev.parley.analysis.diff.Change;
import dev.parley.analysis.diff.Diff;
import dev.parley.analysis.internal.diff.SpecChangeCode;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.offline.StoreFactory;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.text.EnumNames;
import dev.parley.internal.version.PublishedManifestSummary;
import dev.parley.internal.version.PublishedVersion;
import dev.parley.manifest.internal.ServiceManifest;
import dev.parley.manifest.internal.bundle.BundleFiles;
import dev.parley.manifest.internal.diff.ManifestDiff;
import dev.parley.tasks.internal.source.ContractSource;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Compares two versions of a spec or manifest. */
public final class DiffTask {
    private final Request request;
    private final ProjectContext project;
    private final Optional<Map<String, List<StoredFixture>>> consumers;
    private final List<String> warnings = new ArrayList<>();

    /** Two versions to compare. With consumers, each change lists those it breaks. The caller closes the sources. */
    public record Request(
            ContractSource old,
            ContractSource updated,
            Scope scope,
            Optional<ConsumerSelection> consumers,
            DiffPolicy policy) {}
    /** What to compare of published versions. If a source is a manifest, manifests are compared in any scope. */
    public enum Scope {
        SPECS,
        MANIFESTS,
        /** Each of the two that both versions have. */
        BOTH;

        /** Parses a valid name. The default is {@link #SPECS}. */
        public static Scope of(Optional<String> name) {
            return EnumNames.parse(Scope.class, name.orElse("specs")).orElseThrow();
        }
    }

    private DiffTask(Request request, ProjectContext project) {
        this.request = request;
        this.project = project;
        this.consumers = request.consumers().flatMap(selection -> selection.findKnown(StoreFactory.open(project)));
    }

    public static DiffResult run(Request request, ProjectContext project) {
        DiffTask task = new DiffTask(request, project);
        if (request.policy().failOn() == DiffPolicy.FailOn.CONSUMERS && task.consumers.isEmpty()) {
            throw new ParleyException(
                    "No consumer is known, so every change would pass. Name a provider that has consumers, or fail on risky or breaking changes.");
        }
        task.requireSameOtherContracts();
        DiffResult diff = task.compare();
        task.warnings.addAll(request.policy().accepted().warnings(diff.changes()));
        return task.result(diff.changes(), diff.bump(), diff.tree());
    }

    /** Only OpenAPI contracts are compared, so a change to any other must not pass unseen. */
    private void requireSameOtherContracts() {
        List<Map<String, String>> contracts = published(version -> Optional.of(version.otherContracts()));
        if (contracts.size() == 2 && !contracts.get(0).equals(contracts.get(1))) {
            throw new ParleyException(
                    "These versions differ in a contract that is not OpenAPI, which diff cannot compare. Ask `parley can-i-deploy` instead.");
        }
    }

    private DiffResult compare() {
        if (request.scope() == Scope.MANIFESTS
                || request.old().isManifest()
                || request.updated().isManifest()) {
            return compareManifests();
        }
        List<PublishedManifestSummary> manifests = published(PublishedVersion::manifestSummary);
        if (manifests.size() < 2) {
            if (manifests.size() == 1 && request.scope() == Scope.BOTH) {
                warnings.add("only one of the versions has a manifest, so only the specs are compared.");
            }
            return compareSpecs();
        }
        if (request.scope() == Scope.SPECS) {
            if (!manifests.get(0).equals(manifests.get(1))) {
                warnings.add(
                        "only the specs are compared, and the manifests differ too. To compare those, set the scope to manifests or both.");
            }
            return compareSpecs();
        }
        // A version's spec may be a file that its manifest does not name.
        return published(PublishedVersion::spec).size() == 2
                ? merge(compareManifests(), compareSpecs())
                : compareManifests();
    }

    private <T> List<T> published(Function<PublishedVersion, Optional<T>> part) {
        return Stream.of(request.old(), request.updated())
                .flatMap(source -> source.published().flatMap(part).stream())
                .toList();
    }

    private DiffResult compareManifests() {
        ManifestDiff diff = ManifestDiff.between(
                manifestOf(request.old()),
                manifestOf(request.updated()),
                request.old().restrict(request.updated().restrict(ContractSource.resolver(project))),
                StoreFactory.open(project),
                project.today(),
                consumers);
        warnings.addAll(diff.warnings());
        return result(diff.changes(), diff.bump(), diff.tree());
    }

    private static ServiceManifest manifestOf(ContractSource source) {
        BundleFiles files = source.manifestFiles();
        if (!ServiceManifest.isManifestFileName(files.manifestPath())
                && !ServiceManifest.parseWithoutValidation(files).root().has("pactoVersion")) {
            throw new ParleyException(files.displayName(files.manifestPath())
                    + " is not a manifest, because it has no pactoVersion. Compare two manifests, or two specs.");
        }
        return ServiceManifest.read(files);
    }

    private DiffResult compareSpecs() {
        List<OpenApiSpec> specs = loadSpecs(request.old(), request.updated());
        Diff plain = Diff.between(specs.get(0), specs.get(1), project.today());
        Diff diff = consumers.map(plain::withConsumers).orElse(plain);
        return result(diff.changes(), diff.bump(), "");
    }

    /**
     * Loads files in parallel, because parsing takes much of a large diff's time. A store may belong to the calling thread. If both fail, the first one's error is reported.
     */
    private static List<OpenApiSpec> loadSpecs(ContractSource first, ContractSource second) {
        if (second.published().isPresent()) {
            return List.of(first.spec(), second.spec());
        }
        CompletableFuture<OpenApiSpec> other = CompletableFuture.supplyAsync(second::spec);
        try {
            return List.of(first.spec(), other.join());
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        } finally {
            // The second source must not be closed while it is loading.
            other.exceptionally(reported -> null).join();
        }
    }

    /** Drops the spec's version-not-bumped change, because the manifest's version is the one that matters. */
    private DiffResult merge(DiffResult manifests, DiffResult specs) {
        Set<String> known = manifests.changes().stream().map(Change::toString).collect(Collectors.toSet());
        List<Change> changes = new ArrayList<>(manifests.changes());
        specs.changes().stream()
                .filter(change -> !known.contains(change.toString())
                        && !change.code().equals(SpecChangeCode.VERSION_NOT_BUMPED.code()))
                .forEach(changes::add);
        changes.sort(Comparator.comparing(Change::level));
        return result(changes, Collections.max(List.of(manifests.bump(), specs.bump())), manifests.tree());
    }

    private DiffResult result(List<Change> changes, Bump bump, String tree) {
        return new DiffResult(List.copyOf(changes), bump, tree, List.copyOf(warnings), request.policy());
    }
}
