package dev.parley.tasks.internal.publish;

import dev.parley.ParleyException;
import dev.parley.analysis.diff.Change;
import dev.parley.analysis.diff.Diff;
import dev.parley.analysis.internal.lint.LintRuleLevels;
import dev.parley.analysis.internal.semver.SemVer;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.store.Store;
import dev.parley.internal.version.PublishedManifestRepository;
import dev.parley.internal.version.PublishedVersion;
import dev.parley.internal.version.VersionRepository;
import dev.parley.internal.version.deployment.DeploymentRepository;
import dev.parley.manifest.internal.ManifestReferenceResolver;
import dev.parley.manifest.internal.ServiceManifest;
import dev.parley.manifest.internal.ServiceManifest.Interface;
import dev.parley.manifest.internal.diff.ManifestDiff;
import dev.parley.manifest.internal.lint.LintFindings;
import dev.parley.manifest.internal.lint.ManifestLinter;
import dev.parley.manifest.internal.stored.PublishableManifest;
import dev.parley.manifest.internal.stored.StoredManifestReader;
import dev.parley.tasks.internal.NameArgumentValidator;
import dev.parley.tasks.internal.diff.ConsumerSelection;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The values and checks that publishing takes from a manifest. */
record ManifestPublishChecks(ServiceManifest manifest, Store store, ProjectContext project, Consumer<String> warn) {
    /** Other manifests use the name in its manifest. Under another name, their version ranges would not apply. */
    String service(Optional<String> given) {
        String declared = manifest.service().name();
        if (!given.orElse(declared).equals(declared)) {
            throw new ParleyException(manifest.service().node().get("name").location() + ": this is the manifest of \""
                    + declared + "\", and the service is given as \"" + given.get() + "\". Make them agree.");
        }
        return declared;
    }

    /** A version may have any name, such as a commit hash. But another semantic version means a stale manifest. */
    String version(Optional<String> requested) {
        Optional<String> given = requested
                .or(() -> project.get(Setting.VERSION))
                .map(name -> NameArgumentValidator.validate("version", name));
        String declared = manifest.service().version();
        Optional<SemVer> named = given.flatMap(SemVer::parse);
        Optional<SemVer> own = SemVer.parse(declared);
        if (named.isPresent() && own.isPresent() && own.get().compareNumbers(named.get(), 3) != 0) {
            String location = manifest.service().node().get("version").location();
            throw new ParleyException(
                    location + ": the manifest gives the version " + declared + ", and it would be published as "
                            + given.get()
                            + ". Other services' version ranges are checked against the manifest's version, so make them agree.");
        }
        return given.orElse(declared);
    }

    Optional<String> owner() {
        return manifest.service().owner();
    }

    Optional<OpenApiSpec> spec() {
        List<Interface> http = new ArrayList<>(manifest.interfaces());
        http.removeIf(declared ->
                !declared.type().equals("http") || declared.contract().isEmpty());
        if (http.stream().map(Interface::contract).distinct().count() > 1) {
            warn.accept("a version has one spec, and it is that of the first interface, \""
                    + http.get(0).name() + "\". To choose another, give the option \"spec\".");
        }
        Optional<OpenApiSpec> spec = http.stream().findFirst().flatMap(manifest::spec);
        spec.ifPresent(found -> found.warnings().forEach(warn));
        return spec;
    }

    /**
     * Can-i-deploy compares only the version's spec, so an outdated one would hide a change in the manifest's contract. An
     * operation counts if it breaks a consumer in every contract that has some of the spec's operations.
     */
    Optional<String> outdatedSpecError(OpenApiSpec spec) {
        return manifest.interfaces().stream()
                .filter(declared -> declared.type().equals("http"))
                .flatMap(declared -> manifest.spec(declared).stream())
                .filter(contract -> spec.operations().stream()
                        .anyMatch(own ->
                                contract.find(own.method() + " " + own.path()).isPresent()))
                .map(contract -> operationsThatBreakConsumers(spec, contract))
                .reduce((some, others) -> some.stream().filter(others::contains).toList())
                .filter(broken -> !broken.isEmpty())
                .map(broken ->
                        "The manifest's contract differs from the given spec in a way that may break a consumer of "
                                + String.join(", ", broken) + ". Make the two agree, or leave the spec out.");
    }

    private List<String> operationsThatBreakConsumers(OpenApiSpec spec, OpenApiSpec contract) {
        Diff diff = Diff.between(spec, contract, project.today());
        if (diff.changes().stream().allMatch(change -> change.level() == Change.Level.SAFE)) {
            return List.of();
        }
        ConsumerSelection consumers = new ConsumerSelection(manifest.service().name(), Optional.empty(), false);
        return diff.withConsumers(consumers.findKnown(store).orElse(Map.of())).changes().stream()
                .filter(change -> change.level() != Change.Level.SAFE
                        && !change.consumers().orElseThrow().isEmpty())
                .map(change -> change.operation().orElse("the whole API"))
                .distinct()
                .toList();
    }

    /** Reports only errors. {@code parley lint} shows the warnings. */
    Optional<String> lintErrors() {
        ManifestReferenceResolver resolver = new StoredManifestReader(store).resolver();
        LintFindings findings = ManifestLinter.lint(manifest, resolver, LintRuleLevels.from(project));
        return PublishChecks.lintErrors("manifest", findings);
    }

    /** Compares with the manifests of the live versions, or else of the last one. Specs are compared separately. */
    Stream<String> breakingChanges() {
        StoredManifestReader stored = new StoredManifestReader(store);
        String service = manifest.service().name();
        List<PublishedVersion> live = new DeploymentRepository(store).liveVersions(service, null);
        List<PublishedVersion> baselines = live.isEmpty() ? new VersionRepository(store).newest(service, 1) : live;
        return baselines.stream()
                .flatMap(old -> stored.read(old).stream()
                        .map(before -> ManifestDiff.between(
                                before, manifest, stored.resolver(), store, project.today(), Optional.empty()))
                        .map(diff -> diff.changes().stream()
                                .filter(change -> change.operation().isEmpty()))
                        .flatMap(changes -> PublishChecks.breakingChangeError("manifest", old, changes)));
    }

    PublishedManifestRepository.NewManifest copy() {
        PublishableManifest publishable = PublishableManifest.of(manifest, store);
        publishable.warnings().forEach(warn);
        return publishable.newManifest();
    }
}
