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
        return of(
                consumers,
                store,
                CompiledTestClasses.under(buildRoot.get()),
                shared.map(OnlineRegistryStore::branch).orElse(TestFixturesByBranch.MAIN_BRANCH));
    }

    private static ConsumerRequiredFixtures of(
            Set<String> consumers, Store store, @Nullable CompiledTestClasses classes, String branch) {
        Map<DocumentKey, TestFixtureRecord> testRecords = new HashMap<>();
        Set<DocumentKey> onOtherBranches = new HashSet<>();
        for (StoredDocument stored : testRecordDocuments(consumers, store)) {
            TestFixtureRecord test = TestFixtureRecord.of(stored);
            if (consumers.contains(test.consumer())) {
                testRecords.put(
                        test.key(),
                        test.withFixtures(TestFixturesByBranch.of(stored).fixturesOnOrAll(branch)));
                onOtherBranches.addAll(test.fixtures());
            }
        }
        onOtherBranches.removeAll(TestFixtureRecord.fixturesOf(testRecords.values().stream()));

        Set<DocumentKey> passed = new HashSet<>();
        Set<String> failed = new TreeSet<>();
        for (Path output : classes == null ? List.<Path>of() : classes.outputFolders()) {
            LastTestRunLog run = LastTestRunLog.inBuildFolder(output);
            for (TestFixtureRecord test : filterByConsumers(run.tests(store), consumers)) {
                if (run.hasFailed(store, test)) {
                    failed.add(test.test());
                } else if (passed.add(test.key())) {
                    testRecords.put(test.key(), test);
                } else {
                    testRecords.merge(test.key(), test, ConsumerRequiredFixtures::merge);
                }
            }
        }
        boolean hasRun = !passed.isEmpty() || !failed.isEmpty();
        if (classes != null && hasRun) {
            Set<String> names = new HashSet<>(failed);
            testRecords.values().forEach(test -> names.add(test.test()));
            Set<String> deleted = classes.findDeleted(names);
            testRecords.values().removeIf(test -> deleted.contains(test.test()));
            failed.removeAll(deleted);
        }
        Set<String> notRun = new TreeSet<>();
        testRecords.values().stream()
                .filter(test -> hasRun
                        && !passed.contains(test.key())
                        && !failed.contains(test.test())
                        && !test.fixtures().isEmpty())
                .forEach(test -> notRun.add(test.test()));
        List<StoredFixture> consumerFixtures = fixturesOf(consumers, new FixtureRepository(store));
        List<StoredFixture> required = selectRequired(
                consumerFixtures,
                store,
                testRecords.values(),
                fixture -> hasNoTest(fixture) || (!hasRun && !onOtherBranches.contains(fixture.key())));

        List<StoredFixture> leftOut = consumerFixtures.stream()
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

    /**
     * Like {@link #consumersInBuild}, for the current module only. Names that also test against this provider are left
     * out, because they are its consumers.
     */
    static Set<String> consumersInModule(ProjectBuild build, Store store, String provider) {
        List<TestFixtureRecord> tests =
                LastTestRunLog.of(build).map(run -> run.tests(store)).orElse(List.of());
        Set<String> names =
                tests.stream().map(TestFixtureRecord::consumer).collect(Collectors.toCollection(TreeSet::new));
        tests.stream().filter(test -> test.provider().equals(provider)).forEach(test -> names.remove(test.consumer()));
        return names;
    }

    /**
     * A fixture that a test records is required even if it was rejected, because the consumer still sends the request.
     */
    private static List<StoredFixture> selectRequired(
            List<StoredFixture> consumerFixtures,
            Store store,
            Collection<TestFixtureRecord> tests,
            Predicate<StoredFixture> isRequiredWithoutTest) {
        Set<DocumentKey> recordedByTests = TestFixtureRecord.fixturesOf(tests.stream());
        List<StoredFixture> fixtures = consumerFixtures.stream()
                .filter(fixture -> recordedByTests.contains(fixture.key())
                        || (isDraftOrApproved(fixture) && isRequiredWithoutTest.test(fixture)))
                .toList();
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
        return fixtures;
    }

    private static List<StoredDocument> testRecordDocuments(Set<String> consumers, Store store) {
        return store.isRegistry()
                ? consumers.stream()
                        .flatMap(consumer -> store.find(TestFixtureRecord.selector(null, consumer)).stream())
                        .toList()
                : store.find(DocumentSelector.of(null, DocumentKind.TESTS));
    }

    private static List<StoredFixture> fixturesOf(Set<String> consumers, FixtureRepository repository) {
        Stream<StoredFixture> found = repository.store().isRegistry()
                ? consumers.stream()
                        .flatMap(consumer ->
                                repository
                                        .find(DocumentSelector.of(null, DocumentKind.FIXTURES)
                                                .withConsumer(consumer))
                                        .stream())
                : repository.all(null).stream();
        return found.filter(fixture -> consumers.contains(fixture.consumer()))
                .sorted(Comparator.comparing(StoredFixture::location))
                .toList();
    }

    private static boolean isDraftOrApproved(StoredFixture fixture) {
        return fixture.status() == Fixture.Status.DRAFT || fixture.status() == Fixture.Status.APPROVED;
    }

    /**
     * Whether the fixture was written by hand or recorded by the stand-alone mock. No test run can show whether it is
     * still used.
     */
    private static boolean hasNoTest(StoredFixture fixture) {
        return fixture.test().isEmpty() && !fixture.objectField("createdFrom").has(FixtureMigration.MIGRATED_FROM_TEST);
    }

    /** Two modules of one consumer may each have a test with the same name. */
    private static TestFixtureRecord merge(TestFixtureRecord one, TestFixtureRecord other) {
        return new TestFixtureRecord(
                one.provider(), one.consumer(), one.test(), TestFixtureRecord.fixturesOf(Stream.of(one, other)));
    }

    private static List<TestFixtureRecord> filterByConsumers(List<TestFixtureRecord> tests, Set<String> consumers) {
        return tests.stream()
                .filter(test -> consumers.contains(test.consumer()))
                .toList();
    }
}
