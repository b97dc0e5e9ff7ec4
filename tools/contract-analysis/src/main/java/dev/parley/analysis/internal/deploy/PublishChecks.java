package dev.parley.analysis.internal.deploy;

import dev.parley.ParleyException;
import dev.parley.analysis.diff.Change;
import dev.parley.analysis.diff.Diff;
import dev.parley.analysis.lint.Finding;
import dev.parley.analysis.lint.Level;
import dev.parley.analysis.lint.Linter;
import dev.parley.internal.fixture.Reliance;
import dev.parley.internal.fixture.Shelf;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.project.Setting;
import dev.parley.internal.spec.OpenApi;
import dev.parley.internal.store.Store;
import dev.parley.internal.text.Nearest;
import dev.parley.internal.text.Shell;
import dev.parley.internal.text.Text;
import dev.parley.internal.version.Deployments;
import dev.parley.internal.version.LeftOut;
import dev.parley.internal.version.Published;
import dev.parley.internal.version.SpecCopies;
import dev.parley.internal.version.Versions;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Checks a version before it is published. A published version cannot be changed, so problems must be reported now. */
public record PublishChecks(Store store, String service, Optional<OpenApi> spec, Reliance reliance) {
    private static final int SHOWN = 20;

    /** Catches a mistyped name. Such a version would rely on no fixture, so can-i-deploy would allow it everywhere. */
    public void requireSubstance(List<String> otherNames, boolean hasManifest) {
        for (String consumer : otherNames) {
            if (reliance.fixtures().stream()
                    .noneMatch(fixture -> fixture.consumer().equals(consumer.strip()))) {
                throw new ParleyException("No fixture is relied on under the consumer's name \"" + consumer + "\"."
                        + Nearest.hint(consumer, knownNames()) + " Run its tests first, or leave that --consumer out.");
            }
        }
        if (spec.isEmpty()
                && !hasManifest
                && reliance.fixtures().isEmpty()
                && reliance.failedTests().isEmpty()
                && !isProvider()) {
            Set<String> known = knownNames();
            throw new ParleyException("There is nothing to publish: no --spec is given, and \"" + service
                    + "\" relies on no fixture in " + store.location() + "."
                    + (known.contains(service) ? "" : Nearest.hint(service, known))
                    + (reliance.leftOut().isEmpty()
                            ? ""
                            : " Rejected and deprecated fixtures are left out: "
                                    + Text.count(reliance.leftOut().size(), "fixture") + ".")
                    + " Run its tests first, or check --service and --store. If it really needs nothing, add --force.");
        }
    }

    public Optional<String> lintErrors() {
        List<Finding> errors =
                spec.map(api -> Linter.create().lint(api).findings(Level.ERROR)).orElse(List.of());
        return errors.isEmpty()
                ? Optional.empty()
                : Optional.of("Its spec has " + Text.count(errors.size(), "lint error") + ":" + lines(errors)
                        + "\nFix the spec, or add --force.");
    }

    public Optional<String> failedTests() {
        return reliance.failedTests().isEmpty()
                ? Optional.empty()
                : Optional.of(Text.count(reliance.failedTests().size(), "test")
                        + " failed in the last run or ran with " + Setting.RECORD
                        + "=off, so the list of fixtures that it relies on may be incomplete:"
                        + lines(reliance.failedTests())
                        + "\nRun the tests until they pass and are recorded, or add --force.");
    }

    /**
     * If the service name differs from the name in its fixtures, the version is paired with no other service, so
     * can-i-deploy would allow it everywhere.
     */
    public Optional<String> misnamed(Set<String> namesInModule) {
        Set<String> inFixtures = new Versions(store).services().has(service) ? Set.of() : namesInFixtures();
        Optional<String> twin =
                inFixtures.stream().filter(service::equalsIgnoreCase).findFirst();
        if (twin.isPresent() && !inFixtures.contains(service)) {
            return Optional.of(
                    "Fixtures name it \"" + twin.get() + "\", and names are case-sensitive. Use that name, or add --force.");
        }
        Set<String> strangers = strangers(reliance.fixtures().isEmpty() ? namesInModule : Set.of());
        return strangers.stream()
                .findFirst()
                .map(name -> "It relies on no fixture, though this module's tests record as " + Text.oneLine(name)
                        + ".\nAdd " + Shell.flag("consumer", name) + ", or --force if that is another service.");
    }

    public List<String> breaks() {
        List<Published> live = withSpec(new Deployments(store).liveVersions(service, null));
        List<String> refusals = new ArrayList<>();
        for (Published old : live.isEmpty()
                ? new Versions(store).newestWithSpec(service).stream().toList()
                : live) {
            List<Change> breaking = spec.stream()
                    .flatMap(api -> Diff.between(new SpecCopies(store).of(old), api).changes().stream())
                    .filter(change -> change.level() == Change.Level.BREAKING)
                    .toList();
            if (!breaking.isEmpty()) {
                refusals.add(refusal("spec", old, breaking));
            }
        }
        return refusals;
    }

    public static String refusal(String part, Published old, List<Change> breaking) {
        return "Its " + part + " breaks that of " + Text.oneLine(old.toString()) + ":" + lines(breaking)
                + "\nMake the change compatible, or leave out --refuse-breaking.";
    }

    /** {@code namesInBuild} supplies the consumer names that this build's tests used in their last run. */
    public List<String> warnings(Supplier<Set<String>> namesInBuild, boolean hasManifest) {
        List<String> warnings = new ArrayList<>();
        if (spec.isEmpty() && isProvider()) {
            warnings.add(
                    service
                            + " is a provider, and this version has no spec. Where a consumer is live, can-i-deploy will not say yes to it.");
        }
        if (!reliance.unrunTests().isEmpty()) {
            warnings.add(
                    "the last run left out " + Text.count(reliance.unrunTests().size(), "test")
                            + ", so the fixtures from their last passing run are included too:" + lines(reliance.unrunTests()));
        }
        for (StoredFixture fixture : reliance.leftOut()) {
            warnings.add(Text.oneLine("this version leaves out " + LeftOut.of(fixture) + ". If " + service
                    + " still makes that call, can-i-deploy does not check it: change " + service
                    + ", or run `parley fixtures approve " + fixture.id() + "` and publish a new version."));
        }
        if (reliance.fixtures().isEmpty()) {
            Set<String> strangers = strangers(namesInBuild.get());
            if (!strangers.isEmpty()) {
                warnings.add("this version relies on no fixture, but this build's tests record as "
                        + String.join(", ", strangers) + ". If that is part of " + service
                        + ", publish a new version with --consumer.");
            }
        }
        if (!reliance.isFromLastRun()
                && reliance.fixtures().stream()
                        .anyMatch(fixture -> fixture.test().isPresent())) {
            warnings.add("no test of this build has recorded to " + store.location()
                    + ", so this version relies on what earlier runs left there, which may be less than it needs.");
        }
        newness(hasManifest).ifPresent(warnings::add);
        return warnings;
    }

    private Optional<String> newness(boolean hasManifest) {
        if (hasManifest) {
            return Optional.empty();
        }
        Optional<Published> last =
                new Versions(store).newest(service, 1).stream().findFirst();
        if (last.isPresent()) {
            return last.filter(old -> old.declaration().isPresent())
                    .map(old -> old + " has a manifest, and this version has none, so it declares no dependencies.");
        }
        Set<String> known = knownNames();
        if (known.isEmpty()) {
            return Optional.of(store.location()
                    + " has no fixture or version so far. If consumers record elsewhere, give that --store.");
        }
        return known.contains(service)
                ? Optional.empty()
                : Optional.of("no fixture or version names \"" + service + "\" so far." + Nearest.hint(service, known));
    }

    private boolean isProvider() {
        return new Shelf(store).hasAny(service);
    }

    /** Returns the given names that belong to no known service. */
    private Set<String> strangers(Set<String> names) {
        Set<String> strangers = new TreeSet<>(names);
        strangers.removeIf(
                name -> name.equals(service) || new Versions(store).services().has(name));
        return strangers;
    }

    private Set<String> knownNames() {
        Set<String> names = namesInFixtures();
        names.addAll(new Versions(store).services().all());
        return names;
    }

    private Set<String> namesInFixtures() {
        Set<String> names = new TreeSet<>();
        new Shelf(store).sample().forEach(fixture -> names.addAll(List.of(fixture.provider(), fixture.consumer())));
        names.remove("");
        return names;
    }

    private static List<Published> withSpec(List<Published> versions) {
        return versions.stream().filter(version -> version.spec().isPresent()).toList();
    }

    public static String lines(Collection<?> items) {
        return items.stream()
                        .limit(SHOWN)
                        .map(item -> "\n  " + Text.oneLine(item.toString()))
                        .collect(Collectors.joining())
                + (items.size() > SHOWN ? "\n  and " + (items.size() - SHOWN) + " more" : "");
    }
}
