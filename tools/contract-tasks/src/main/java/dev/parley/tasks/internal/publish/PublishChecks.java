package dev.parley.tasks.internal.publish;

import dev.parley.ParleyException;
import dev.parley.analysis.diff.Change;
import dev.parley.analysis.diff.Diff;
import dev.parley.analysis.internal.lint.LintRuleLevels;
import dev.parley.analysis.lint.Level;
import dev.parley.internal.buildtool.ProjectBuild;
import dev.parley.internal.fixture.FixtureRepository;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.store.Store;
import dev.parley.internal.text.NameSuggestions;
import dev.parley.internal.text.ShellQuoting;
import dev.parley.internal.text.Text;
import dev.parley.internal.version.LeftOutFixture;
import dev.parley.internal.version.PublishedSpecRepository;
import dev.parley.internal.version.PublishedVersion;
import dev.parley.internal.version.VersionRepository;
import dev.parley.internal.version.deployment.DeploymentRepository;
import dev.parley.manifest.internal.lint.LintFindings;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;

/** Checks a version before it is published. A published version cannot be changed, so problems must be reported now. */
record PublishChecks(
        Store store,
        String service,
        Optional<OpenApiSpec> spec,
        boolean hasManifest,
        ConsumerRequiredFixtures required,
        Optional<ProjectBuild> build) {
    private static final int MAX_LINES = 20;

    /** Catches a mistyped name. Such a version would rely on no fixture, so can-i-deploy would allow it everywhere. */
    void requireSomethingToPublish(List<String> otherNames) {
        for (String consumer : otherNames) {
            if (required.fixtures().stream()
                    .noneMatch(fixture -> fixture.consumer().equals(consumer.strip()))) {
                throw new ParleyException("No fixture is relied on under the consumer's name \"" + consumer + "\"."
                        + NameSuggestions.hint(consumer, knownNames())
                        + " Run its tests first, or leave that name out.");
            }
        }
        boolean isConsumer =
                !required.fixtures().isEmpty() || !required.failedTests().isEmpty();
        if (spec.isEmpty() && !hasManifest && !isConsumer && !isProvider()) {
            Set<String> known = knownNames();
            String hint = known.contains(service) ? "" : NameSuggestions.hint(service, known);
            int leftOut = required.leftOut().size();
            String note = " Rejected and deprecated fixtures are left out: " + Text.count(leftOut, "fixture") + ".";
            throw new ParleyException(
                    "There is nothing to publish: no spec is given, and \"" + service + "\" relies on no fixture in "
                            + store.location() + "." + hint + (leftOut == 0 ? "" : note)
                            + " Run its tests first, or check the name and the store. If it really needs nothing, add the option \"force\".");
        }
    }

    Optional<String> lintErrors(ProjectContext project) {
        return spec.flatMap(api -> lintErrors("spec", LintFindings.of(api.documents(), LintRuleLevels.from(project))));
    }

    static Optional<String> lintErrors(String part, LintFindings findings) {
        List<LintFindings.Entry> errors = new ArrayList<>(findings.all());
        errors.removeIf(finding -> finding.level() != Level.ERROR);
        String message = "Its " + part + " has " + Text.count(errors.size(), "lint error") + ":" + formatList(errors)
                + "\nFix the " + part + ", or add the option \"force\".";
        return errors.isEmpty() ? Optional.empty() : Optional.of(message);
    }

    Optional<String> failedTests() {
        Set<String> failed = required.failedTests();
        String message = Text.count(failed.size(), "test") + " failed in the last run or ran with " + Setting.RECORD
                + "=off, so the list of fixtures that it relies on may be incomplete:" + formatList(failed)
                + "\nRun the tests until they pass and are recorded, or add the option \"force\".";
        return failed.isEmpty() ? Optional.empty() : Optional.of(message);
    }

    /**
     * If the service name differs from the name in its fixtures, the version is paired with no other service, so
     * can-i-deploy would allow it everywhere.
     */
    Optional<String> serviceNameMismatch() {
        Set<String> inFixtures = versions().services().contains(service) ? Set.of() : namesInFixtures();
        Optional<String> nameIgnoringCase =
                inFixtures.stream().filter(service::equalsIgnoreCase).findFirst();
        if (nameIgnoringCase.isPresent() && !inFixtures.contains(service)) {
            return Optional.of("Fixtures name it \"" + nameIgnoringCase.get()
                    + "\", and names are case-sensitive. Use that name, or add the option \"force\".");
        }
        return unknownNames(found -> ConsumerRequiredFixtures.consumersInModule(found, store, service)).stream()
                .findFirst()
                .map(name -> "It relies on no fixture, though this module's tests record as " + Text.oneLine(name)
                        + ".\nAdd the option \"consumer\" " + ShellQuoting.quote(name)
                        + ", or the option \"force\" if that is another service.");
    }

    /** Compares with the specs of the live versions, or else of the last version that has one. */
    Stream<String> breakingChanges(LocalDate today) {
        List<PublishedVersion> baselines = new ArrayList<>(new DeploymentRepository(store).liveVersions(service, null));
        baselines.removeIf(version -> version.spec().isEmpty());
        if (baselines.isEmpty()) {
            versions().newestWithSpec(service).ifPresent(baselines::add);
        }
        return baselines.stream()
                .flatMap(old -> spec.stream()
                        .map(api -> Diff.between(new PublishedSpecRepository(store).load(old), api, today))
                        .flatMap(diff -> breakingChangeError("spec", old, diff.changes().stream())));
    }

    /** Returns one message, or none if no change is breaking. */
    static Stream<String> breakingChangeError(String part, PublishedVersion old, Stream<? extends Change> changes) {
        List<?> breaking = changes.filter(change -> change.level() == Change.Level.BREAKING)
                .toList();
        String message = "Its " + part + " breaks that of " + Text.oneLine(old.toString()) + ":" + formatList(breaking)
                + "\nMake the change compatible, or leave out the option \"refuseBreaking\".";
        return breaking.isEmpty() ? Stream.empty() : Stream.of(message);
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (spec.isEmpty() && isProvider()) {
            warnings.add(service + " is a provider, and this version has no spec."
                    + " Where a consumer is live, can-i-deploy will not say yes to it.");
        }
        Set<String> notRun = required.testsNotRun();
        if (!notRun.isEmpty()) {
            warnings.add("the last run left out " + Text.count(notRun.size(), "test")
                    + ", so the fixtures from their last passing run are included too:" + formatList(notRun));
        }
        for (StoredFixture fixture : required.leftOut()) {
            warnings.add(Text.oneLine("this version leaves out " + LeftOutFixture.of(fixture) + ". If " + service
                    + " still makes that call, can-i-deploy does not check it: change " + service
                    + ", or run `parley fixtures approve " + fixture.id() + "` and publish a new version."));
        }
        Set<String> unknownNames =
                unknownNames(found -> ConsumerRequiredFixtures.consumersInBuild(found, store, service));
        if (!unknownNames.isEmpty()) {
            warnings.add("this version relies on no fixture, but this build's tests record as "
                    + String.join(", ", unknownNames) + ". If that is part of " + service
                    + ", publish a new version with the option \"consumer\".");
        }
        if (!required.isFromLastRun()
                && required.fixtures().stream()
                        .anyMatch(fixture -> fixture.test().isPresent())) {
            warnings.add("no test of this build has recorded to " + store.location()
                    + ", so this version relies on what earlier runs left there, which may be less than it needs.");
        }
        versionHistoryWarning().ifPresent(warnings::add);
        return warnings;
    }

    private Optional<String> versionHistoryWarning() {
        if (hasManifest) {
            return Optional.empty();
        }
        Optional<PublishedVersion> last = versions().newest(service, 1).stream().findFirst();
        if (last.isPresent()) {
            return last.filter(old -> old.manifestSummary().isPresent())
                    .map(old -> old + " has a manifest, and this version has none, so it declares no dependencies.");
        }
        Set<String> known = knownNames();
        if (known.isEmpty()) {
            return Optional.of(store.location()
                    + " has no fixture or version so far. If consumers record elsewhere, give that store.");
        }
        String warning = "no fixture or version names \"" + service + "\" so far.";
        return known.contains(service) ? Optional.empty() : Optional.of(warning + NameSuggestions.hint(service, known));
    }

    private VersionRepository versions() {
        return new VersionRepository(store);
    }

    private boolean isProvider() {
        return new FixtureRepository(store).hasAny(service);
    }

    /** If the version relies on no fixture, returns the build's consumer names that belong to no known service. */
    private Set<String> unknownNames(Function<ProjectBuild, Set<String>> consumers) {
        Set<String> unknownNames = new TreeSet<>();
        build.filter(any -> required.fixtures().isEmpty()).map(consumers).ifPresent(unknownNames::addAll);
        unknownNames.removeIf(
                name -> name.equals(service) || versions().services().contains(name));
        return unknownNames;
    }

    private Set<String> knownNames() {
        Set<String> names = namesInFixtures();
        names.addAll(versions().services().all());
        return names;
    }

    private Set<String> namesInFixtures() {
        Set<String> names = new TreeSet<>();
        for (StoredFixture fixture : new FixtureRepository(store).sample()) {
            Collections.addAll(names, fixture.provider(), fixture.consumer());
        }
        names.remove("");
        return names;
    }

    private static String formatList(Collection<?> items) {
        return Text.linesFirst(MAX_LINES, items);
    }
}
