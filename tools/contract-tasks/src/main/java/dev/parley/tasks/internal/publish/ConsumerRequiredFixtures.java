package dev.parley.tasks.internal.publish;

import dev.parley.ParleyException;
import dev.parley.fixture.Fixture;
import dev.parley.internal.buildtool.ProjectBuild;
import dev.parley.internal.fixture.FixtureRepository;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.fixture.TestFixtureRecord;
import dev.parley.internal.fixture.TestFixturesByBranch;
import dev.parley.internal.fixture.recording.LastTestRunLog;
import dev.parley.internal.offline.OnlineRegistryStore;
import dev.parley.internal.store.DocumentKey;
import dev.parley.internal.store.DocumentKind;
import dev.parley.internal.store.DocumentSelector;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.StoredDocument;
import dev.parley.internal.text.ShellQuoting;
import dev.parley.tasks.internal.fixtures.FixtureMigration;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The fixtures that the current build of a consumer depends on. When the run log and the store disagree, both fixtures
 * are included: an extra one can only delay a deployment.
 *
 * @param isFromLastRun whether a test run left its log in the build folder
 * @param failedTests the tests that failed, or were not recorded, in their last run
 * @param testsNotRun the tests that did not run; the fixtures of their last passing run are included
 * @param leftOut the fixtures that a person rejected or deprecated, although no test shows that the consumer has
 *     stopped sending them
 */
record ConsumerRequiredFixtures(
        List<StoredFixture> fixtures,
        boolean isFromLastRun,
        Set<String> failedTests,
        Set<String> testsNotRun,
        List<StoredFixture> leftOut) {
    /**
     * With a build and a registry, first uploads the pending drafts, and throws if that fails. Without a build, uses only the store, and includes the fixtures that tests record on any branch.
     */
    static ConsumerRequiredFixtures of(Set<String> consumers, Store store, Optional<Path> buildRoot) {
        if (buildRoot.isEmpty()) {
            return of(consumers, store, null, "");
        }
        Optional<OnlineRegistryStore> shared = store.isRemote() ? OnlineRegistryStore.of(store) : Optional.empty();
        shared.ifPresent(registry -> registry.uploadPending(consumers::contains));
        String branch = shared.map(OnlineRegistryStore::branch).orElse(TestFixturesByBranch.MAIN_BRANCH);
        return of(consumers, store, CompiledTestClasses.under(buildRoot.get()), branch);
    }

    private static ConsumerRequiredFixtures of(
            Set<String> consumers, Store store, @Nullable CompiledTestClasses classes, String branch) {
        Map<DocumentKey, TestFixtureRecord> records = new HashMap<>();
        Set<DocumentKey> onOtherBranches = new HashSet<>();
        for (StoredDocument stored : testRecordDocuments(consumers, store)) {
            TestFixtureRecord test = TestFixtureRecord.of(stored);
            if (consumers.contains(test.consumer())) {
                TestFixturesByBranch branches = TestFixturesByBranch.of(stored);
                records.put(test.key(), test.withFixtures(branches.fixturesOnOrAll(branch)));
                onOtherBranches.addAll(test.fixtures());
            }
        }
        onOtherBranches.removeAll(TestFixtureRecord.fixturesOf(records.values().stream()));

        Set<DocumentKey> passed = new HashSet<>();
        Set<String> failed = new TreeSet<>();
        for (Path output : classes == null ? List.<Path>of() : classes.outputFolders()) {
            LastTestRunLog run = LastTestRunLog.inBuildFolder(output);
            List<TestFixtureRecord> tests = new ArrayList<>(run.tests(store));
            tests.removeIf(test -> !consumers.contains(test.consumer()));
            for (TestFixtureRecord test : tests) {
                if (run.hasFailed(store, test)) {
                    failed.add(test.test());
                } else if (passed.add(test.key())) {
                    records.put(test.key(), test);
                } else {
                    records.merge(test.key(), test, ConsumerRequiredFixtures::merge);
                }
            }
        }
        boolean hasRun = !passed.isEmpty() || !failed.isEmpty();
        if (classes != null && hasRun) {
            Set<String> names = new HashSet<>(failed);
            records.values().forEach(test -> names.add(test.test()));
            Set<String> deleted = classes.findDeleted(names);
            records.values().removeIf(test -> deleted.contains(test.test()));
            failed.removeAll(deleted);
        }
        Set<String> notRun = new TreeSet<>();
        for (TestFixtureRecord test : records.values()) {
            boolean wasRun = passed.contains(test.key()) || failed.contains(test.test());
            if (hasRun && !wasRun && !test.fixtures().isEmpty()) {
                notRun.add(test.test());
            }
        }
        List<StoredFixture> all = fixturesOf(consumers, store);
        Set<DocumentKey> recorded = TestFixtureRecord.fixturesOf(records.values().stream());
        Predicate<StoredFixture> mayBeUsed =
                fixture -> hasNoTest(fixture) || (!hasRun && !onOtherBranches.contains(fixture.key()));
        // A fixture that a test records is required even if it was rejected, because the consumer still sends it.
        List<StoredFixture> required = all.stream()
                .filter(fixture ->
                        recorded.contains(fixture.key()) || (isDraftOrApproved(fixture) && mayBeUsed.test(fixture)))
                .toList();
        requireStored(records.values(), required, store);

        List<StoredFixture> leftOut = all.stream()
                .filter(fixture -> fixture.isDismissedByReviewer() && hasNoTest(fixture) && !required.contains(fixture))
                .toList();
        return new ConsumerRequiredFixtures(required, hasRun, failed, notRun, leftOut);
    }

    /** The consumer names under which the tests of a build last ran against providers other than this one. */
    static Set<String> consumersInBuild(ProjectBuild build, Store store, String provider) {
        return CompiledTestClasses.under(build.root()).outputFolders().stream()
                .flatMap(output -> LastTestRunLog.inBuildFolder(output).tests(store).stream())
                .filter(test -> !test.provider().equals(provider))
                .map(TestFixtureRecord::consumer)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** Like {@link #consumersInBuild}, for the current module only, and without the consumers of this provider. */
    static Set<String> consumersInModule(ProjectBuild build, Store store, String provider) {
        List<TestFixtureRecord> tests =
                LastTestRunLog.of(build).map(run -> run.tests(store)).orElse(List.of());
        Set<String> names =
                tests.stream().map(TestFixtureRecord::consumer).collect(Collectors.toCollection(TreeSet::new));
        tests.stream().filter(test -> test.provider().equals(provider)).forEach(test -> names.remove(test.consumer()));
        return names;
    }

    private static void requireStored(Collection<TestFixtureRecord> tests, List<StoredFixture> fixtures, Store store) {
        Set<DocumentKey> found = fixtures.stream().map(StoredFixture::key).collect(Collectors.toSet());
        for (TestFixtureRecord test : tests) {
            for (DocumentKey key : test.fixtures()) {
                if (!found.contains(key)) {
                    throw new ParleyException(test.test() + " relies on " + store.locate(key)
                            + ", which is gone, or never arrived. Run the tests again. If that test no longer exists, run `parley fixtures prune "
                            + ShellQuoting.flag("deleted-test", test.test()) + "` and clean the build.");
                }
            }
        }
    }

    /** A registry has too many documents to read all of a kind, so it is asked for each consumer's. */
    private static List<StoredDocument> testRecordDocuments(Set<String> consumers, Store store) {
        Stream<DocumentSelector> selectors = store.isRegistry()
                ? consumers.stream().map(consumer -> TestFixtureRecord.selector(null, consumer))
                : Stream.of(DocumentSelector.of(null, DocumentKind.TESTS));
        return selectors.map(store::find).flatMap(List::stream).toList();
    }

    private static List<StoredFixture> fixturesOf(Set<String> consumers, Store store) {
        DocumentSelector all = DocumentSelector.of(null, DocumentKind.FIXTURES);
        Stream<DocumentSelector> selectors =
                store.isRegistry() ? consumers.stream().map(all::withConsumer) : Stream.of(all);
        return selectors
                .flatMap(selector -> new FixtureRepository(store).find(selector).stream())
                .filter(fixture -> consumers.contains(fixture.consumer()))
                .sorted(Comparator.comparing(StoredFixture::location))
                .toList();
    }

    private static boolean isDraftOrApproved(StoredFixture fixture) {
        return fixture.status() == Fixture.Status.DRAFT || fixture.status() == Fixture.Status.APPROVED;
    }

    /** Whether the fixture is manual or from the stand-alone mock, so that no test run shows whether it is used. */
    private static boolean hasNoTest(StoredFixture fixture) {
        return fixture.test().isEmpty() && !fixture.objectField("createdFrom").has(FixtureMigration.MIGRATED_FROM_TEST);
    }

    /** Two modules of one consumer may each have a test with the same name. */
    private static TestFixtureRecord merge(TestFixtureRecord one, TestFixtureRecord other) {
        return new TestFixtureRecord(
                one.provider(), one.consumer(), one.test(), TestFixtureRecord.fixturesOf(Stream.of(one, other)));
    }
}
