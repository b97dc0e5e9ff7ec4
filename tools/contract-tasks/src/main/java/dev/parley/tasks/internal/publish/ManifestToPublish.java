package dev.parley.tasks.internal.publish;

import dev.parley.ParleyException;
import dev.parley.analysis.diff.Change;
import dev.parley.analysis.internal.lint.LintRuleLevels;
import dev.parley.analysis.internal.semver.SemVer;
import dev.parley.analysis.lint.Level;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.store.Store;
import dev.parley.internal.text.Text;
import dev.parley.internal.version.PublishedManifestRepository;
import dev.parley.internal.version.PublishedVersion;
import dev.parley.internal.version.VersionRepository;
import dev.parley.internal.version.deployment.DeploymentRepository;
import dev.parley.manifest.internal.ServiceManifest;
import dev.parley.manifest.internal.diff.ManifestDiff;
import dev.parley.manifest.internal.lint.LintFindings;
import dev.parley.manifest.internal.lint.ManifestLinter;
import dev.parley.manifest.internal.stored.PublishableManifest;
import dev.parley.manifest.internal.stored.StoredManifestReader;
import dev.parley.tasks.internal.RequestNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** The values and checks that publishing takes from a manifest. */
record ManifestToPublish(ServiceManifest manifest, Store store, ProjectContext project, Consumer<String> warn) {
    /**
     * Other manifests refer to the service by the name in its manifest. Under another name, their version ranges would
     * not apply to it.
     */
    String service(Optional<String> given) {
        String declared = manifest.service().name();
        if (!given.orElse(declared).equals(declared)) {
            throw new ParleyException(manifest.service().node().get("name").location() + ": this is the manifest of \""
                    + declared + "\", and the service is given as \"" + given.get() + "\". Make them agree.");
        }
        return declared;
    }

    /**
     * A version may have any name, such as a commit hash. But a different semantic version means that the manifest is
     * out of date.
     */
    String version(Optional<String> requested) {
        Optional<String> given =
                requested.or(() -> project.get(Setting.VERSION)).map(name -> RequestNames.validate("version", name));
        String declared = manifest.service().version();
        if (given.flatMap(SemVer::parse)
                .flatMap(named -> SemVer.parse(declared).filter(own -> own.compareNumbers(named, 3) != 0))
                .isPresent()) {
            throw new ParleyException(
                    manifest.service().node().get("version").location()
                            + ": the manifest gives the version " + declared + ", and it would be published as "
                            + given.get()
                            + ". Other services' version ranges are checked against the manifest's version, so make them agree.");
        }
        return given.orElse(declared);
    }

    Optional<OpenApiSpec> spec() {
        List<ServiceManifest.Interface> described = manifest.interfaces().stream()
                .filter(declared ->
                        declared.type().equals("http") && declared.contract().isPresent())
                .toList();
        if (described.stream()
                        .map(ServiceManifest.Interface::contract)
                        .distinct()
                        .count()
                > 1) {
            warn.accept("a version has one spec, and it is that of the first interface, \""
                    + described.get(0).name() + "\". To choose another, give the option \"spec\".");
        }
        Optional<OpenApiSpec> spec = described.stream().findFirst().flatMap(manifest::spec);
        spec.ifPresent(found -> found.warnings().forEach(warn));
        return spec;
    }

    /** Reports only errors. {@code parley lint} shows the warnings. */
    Optional<String> lintErrors() {
        List<LintFindings.Entry> errors =
                ManifestLinter.lint(manifest, new StoredManifestReader(store).resolver(), LintRuleLevels.from(project))
                        .all()
                        .stream()
                        .filter(entry -> entry.level() == Level.ERROR)
                        .toList();
        return errors.isEmpty()
                ? Optional.empty()
                : Optional.of("Its manifest has " + Text.count(errors.size(), "lint error") + ":"
                        + PublishChecks.formatList(errors) + "\nFix it, or add the option \"force\".");
    }

    /**
     * Finds breaking changes against the manifests of the live versions, or else of the last published one. Specs are
     * compared separately.
     */
    List<String> breakingChanges() {
        StoredManifestReader stored = new StoredManifestReader(store);
        String service = manifest.service().name();
        List<PublishedVersion> live = new DeploymentRepository(store).liveVersions(service, null);
        List<String> errors = new ArrayList<>();
        for (PublishedVersion old : live.isEmpty() ? new VersionRepository(store).newest(service, 1) : live) {
            List<Change> breaking = stored.read(old).stream()
                    .flatMap(before -> ManifestDiff.between(
                            before, manifest, stored.resolver(), store, project.today(), Optional.empty())
                            .changes()
                            .stream())
                    .filter(change -> change.level() == Change.Level.BREAKING
                            && change.operation().isEmpty())
                    .toList();
            if (!breaking.isEmpty()) {
                errors.add(PublishChecks.breakingChangeMessage("manifest", old, breaking));
            }
        }
        return errors;
    }

    PublishedManifestRepository.NewManifest copy() {
        PublishableManifest publishable = PublishableManifest.of(manifest, store);
        publishable.warnings().forEach(warn);
        return publishable.newManifest();
    }
}
