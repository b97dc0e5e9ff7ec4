package dev.parley.cli.internal.deploy;

import dev.parley.ParleyException;
import dev.parley.analysis.diff.Change;
import dev.parley.analysis.internal.deploy.PublishChecks;
import dev.parley.analysis.internal.lint.Levels;
import dev.parley.analysis.internal.semver.SemVer;
import dev.parley.analysis.lint.Level;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.spec.OpenApi;
import dev.parley.internal.store.Store;
import dev.parley.internal.text.Text;
import dev.parley.internal.version.Deployments;
import dev.parley.internal.version.ManifestCopies;
import dev.parley.internal.version.Published;
import dev.parley.internal.version.Versions;
import dev.parley.manifest.internal.Manifest;
import dev.parley.manifest.internal.diff.ManifestDiff;
import dev.parley.manifest.internal.lint.Findings;
import dev.parley.manifest.internal.lint.ManifestLint;
import dev.parley.manifest.internal.stored.Shipment;
import dev.parley.manifest.internal.stored.StoredManifests;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** The values and checks that {@code parley publish} takes from a manifest. */
record PublishedManifest(Manifest manifest, Store store) {
    /**
     * Other manifests refer to the service by the name in its manifest. Under another name, their version ranges would
     * not apply to it.
     */
    String service(Optional<String> given) {
        String own = manifest.service().name();
        if (!given.orElse(own).equals(own)) {
            throw new ParleyException(manifest.service().node().get("name").location() + ": this is the manifest of \""
                    + own + "\", and --service is \"" + given.get() + "\". Make them agree, or leave out --service.");
        }
        return own;
    }

    /**
     * A version may have any name, such as a commit hash. But a different semantic version means that the manifest is
     * out of date.
     */
    String version(Optional<String> given) {
        String own = manifest.service().version();
        if (given.flatMap(SemVer::parse)
                .flatMap(named -> SemVer.parse(own).filter(declared -> declared.compareNumbers(named, 3) != 0))
                .isPresent()) {
            throw new ParleyException(manifest.service().node().get("version").location()
                    + ": the manifest gives the version " + own + ", and it would be published as " + given.get()
                    + ". Other services' version ranges are checked against the manifest's version, so make them agree.");
        }
        return given.orElse(own);
    }

    Optional<String> owner() {
        return manifest.service().owner();
    }

    Optional<OpenApi> spec(Consumer<String> warn) {
        List<Manifest.Interface> described = manifest.interfaces().stream()
                .filter(way -> way.type().equals("http") && way.contract().isPresent())
                .toList();
        if (described.stream().map(Manifest.Interface::contract).distinct().count() > 1) {
            warn.accept("a version has one spec, and it is that of the first interface, \""
                    + described.get(0).name() + "\". To choose another, give --spec.");
        }
        return described.stream().findFirst().flatMap(manifest::spec);
    }

    /** Reports only errors. {@code parley lint} shows the warnings. */
    Optional<String> lintErrors(ProjectContext settings) {
        List<Findings.Entry> errors =
                ManifestLint.of(manifest, new StoredManifests(store).resolver(), Levels.from(settings)).all().stream()
                        .filter(entry -> entry.level() == Level.ERROR)
                        .toList();
        return errors.isEmpty()
                ? Optional.empty()
                : Optional.of("Its manifest has " + Text.count(errors.size(), "lint error") + ":"
                        + PublishChecks.lines(errors) + "\nFix it, or add --force.");
    }

    /**
     * Finds breaking changes against the manifests of the live versions, or else of the last published one. Specs are
     * compared separately.
     */
    List<String> breaks() {
        StoredManifests stored = new StoredManifests(store);
        String service = manifest.service().name();
        List<Published> live = new Deployments(store).liveVersions(service, null);
        List<String> refusals = new ArrayList<>();
        for (Published old : live.isEmpty() ? new Versions(store).newest(service, 1) : live) {
            List<Change> breaking = stored.of(old).stream()
                    .flatMap(before -> ManifestDiff.between(
                            before, manifest, stored.resolver(), store, LocalDate.now(ZoneOffset.UTC))
                            .changes()
                            .stream())
                    .filter(change -> change.level() == Change.Level.BREAKING
                            && change.operation().isEmpty())
                    .toList();
            if (!breaking.isEmpty()) {
                refusals.add(PublishChecks.refusal("manifest", old, breaking));
            }
        }
        return refusals;
    }

    ManifestCopies.Copy copy(Consumer<String> warn) {
        Shipment shipment = Shipment.of(manifest, store);
        shipment.warnings().forEach(warn);
        return shipment.copy();
    }
}
