package dev.parley.provider.internal.replay;

import static java.util.Objects.requireNonNull;

import dev.parley.ParleyException;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.fixture.http.replay.FixtureSequence;
import dev.parley.internal.fixture.http.replay.ProviderFixtureProposer;
import dev.parley.internal.offline.StoreFactory;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.remote.CachingStore;
import dev.parley.internal.schema.SchemaEngineWarmUp;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.store.Store;
import dev.parley.internal.text.Sha256Digest;
import dev.parley.internal.validation.OpenApiValidator;
import dev.parley.internal.version.selection.PublishedSpecSelector;
import dev.parley.provider.internal.http.ProviderHttpClient;
import dev.parley.provider.internal.http.ProviderUnreachableException;
import dev.parley.provider.internal.http.ProviderUrl;
import dev.parley.provider.internal.report.TestResultCollector;
import dev.parley.provider.internal.report.VerificationReportEntry;
import dev.parley.provider.internal.state.StateHandlerRegistry;
import dev.parley.spec.Spec;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One run over a provider's fixtures. It starts to load the spec and the store on background threads as soon as it is
 * created.
 */
public final class ReplaySession implements AutoCloseable {
    /** The results of a run, and the new drafts that it proposed. */
    public record CompletedRun(List<FixtureReplayResult> outcomes, List<StoredFixture> proposed) {}

    private final String provider;
    private final ProjectContext project;
    private final ReplayFailureHints advice;
    private final Store store;

    /** A cached view of the store, for the reads that are repeated for each fixture. */
    private final Store cachedStore;

    private final ReplayFixtureLoader loader;
    private final Future<List<StoredFixture>> fixtures;
    private final Future<OpenApiValidator> validator;
    private final ProviderHttpClient sender;
    private volatile @Nullable SequenceReplayer sequences;

    /** Starts loading. If the spec is null, it is read from the store. */
    public ReplaySession(
            String provider, @Nullable Supplier<Spec> spec, ProjectContext project, ReplayFailureHints advice) {
        this.provider = provider;
        this.project = project;
        this.advice = advice;
        Store opened = StoreFactory.open(project);
        this.store = opened;
        this.cachedStore = opened.isRemote() ? CachingStore.wrap(opened) : opened;
        this.loader = new ReplayFixtureLoader(opened, provider, project);
        this.fixtures = BackgroundTasks.start(loader::load);
        this.validator = BackgroundTasks.start(() -> OpenApiValidator.of(
                spec == null ? PublishedSpecSelector.loadSpec(opened, provider, project) : OpenApiSpec.of(spec.get()),
                project));
        BackgroundTasks.THREAD_FACTORY.newThread(ReplaySession::warmUp).start();
        this.sender = ProviderHttpClient.of(project);
    }

    public OpenApiValidator validator() {
        return BackgroundTasks.await(validator);
    }

    public Optional<String> version() {
        return project.get(Setting.VERSION);
    }

    /**
     * Selects the fixtures. It is an error if there are none, unless the settings allow that.
     *
     * @param isReplayOnly false if generated tests also run
     */
    public ReplayPlan plan(boolean isReplayOnly) {
        OpenApiSpec spec = validator().spec();
        List<StoredFixture> all = BackgroundTasks.await(fixtures);
        if (all.isEmpty() && isReplayOnly && !allowsEmpty()) {
            throw loader.noFixturesError(advice);
        }
        ReplayPlan plan = ReplayPlan.of(
                all,
                loader.describe(),
                project,
                spec,
                fixture -> FixtureSequence.firstStepId(fixture, cachedStore),
                isReplayOnly);
        sequences = new SequenceReplayer(cachedStore, plan.selected());
        return plan;
    }

    public boolean allowsEmpty() {
        return project.flag(Setting.ALLOW_EMPTY);
    }

    /** Call this at the end of a run. It throws if only drafts were replayed, because previews verify nothing. */
    public void requireMoreThanDrafts(ReplayPlan plan) {
        if (plan.isOnlyDrafts() && !allowsEmpty()) {
            throw new ParleyException("Nothing was verified: only drafts of " + provider
                    + " were replayed. Approve some with `parley fixtures review`. " + advice.nothingVerified());
        }
    }

    /** Prepares the HTTP client while the spec and the store are still loading. */
    public ProviderUrl connectTo(String url) {
        ProviderUrl address = ProviderUrl.ofProvider(url);
        sender.prepare(address);
        return address;
    }

    /**
     * Replays one fixture of the plan, and stores nothing.
     *
     * @throws ProviderUnreachableException if the provider is down
     */
    public FixtureReplayResult replay(StoredFixture fixture, ProviderUrl address, ReplayOptions setup) {
        return ReplayScheduler.replayOne(fixture, createContext(address, setup), requireNonNull(sequences));
    }

    /** Replays the plan and stores the results. If the provider goes down, it stores the results so far. */
    public CompletedRun replayAll(
            ReplayPlan plan,
            ProviderUrl address,
            ReplayOptions setup,
            TestResultCollector collector,
            Consumer<FixtureReplayResult> listener) {
        int threads = ReplayScheduler.threadCount(project);
        List<FixtureReplayResult> outcomes = new ArrayList<>();
        List<StoredFixture> proposed;
        plan.skipped().forEach(collector::add);
        try {
            if (!plan.selected().isEmpty()) {
                new ReplayScheduler(createContext(address, setup), requireNonNull(sequences), outcome -> {
                            outcomes.add(outcome);
                            if (collector.isEnabled()) {
                                collector.add(outcome.toReportEntry());
                            }
                            listener.accept(outcome);
                        })
                        .run(plan.selected(), threads);
            }
        } catch (RuntimeException e) {
            String reason = "It was not verified, because the run was aborted. "
                    + (e instanceof ProviderUnreachableException ? e.getMessage() : "");
            plan.selected().stream()
                    .skip(outcomes.size())
                    .forEach(fixture -> collector.add(FixtureReplayResult.unverifiedEntry(
                            fixture, VerificationReportEntry.Verdict.FAILED, reason)));
            if (e instanceof ProviderUnreachableException) {
                // The provider may have been down from the start, so a failure before any request was sent proves
                // nothing about it.
                outcomes.removeIf(
                        outcome -> outcome.status() == 0 && outcome.violations().isEmpty());
            }
            throw e;
        } finally {
            proposed = storeResults(outcomes, outcome -> true);
        }
        return new CompletedRun(outcomes, proposed);
    }

    /** See {@link ResultWriter#write}. */
    public List<StoredFixture> storeResults(
            Collection<FixtureReplayResult> outcomes, Predicate<FixtureReplayResult> stillPasses) {
        return new ResultWriter(store, validator(), version()).write(outcomes, stillPasses);
    }

    @Override
    public void close() {
        sender.close();
    }

    /** While the store is still loading, loads the classes that the first fixture would otherwise wait for. */
    private static void warmUp() {
        SchemaEngineWarmUp.warmUp();
        Sha256Digest.hex("", 1);
    }

    private ReplayContext createContext(ProviderUrl address, ReplayOptions given) {
        ReplayOptions setup = given.basePath() != null
                ? given
                : project.get(Setting.BASE_PATH).map(given::withBasePath).orElse(given);
        StateHandlerRegistry handlers = setup.handlersFor(address, sender, project.flag(Setting.POST_ENTITIES));
        ProviderFixtureProposer proposer =
                project.flag(Setting.PROPOSE_FIXTURES) ? new ProviderFixtureProposer(cachedStore, validator()) : null;
        sender.awaitUp(address);
        return new ReplayContext(validator(), sender, address, setup, advice, handlers, proposer);
    }
}
